// `check`'s report for a terminal: an overview, then the first few places of each of its rows.
import { ALL_EXCUSES } from "../audit/all-excuses.js";
import { KINDS } from "../audit/use.js";
import { describeImports } from "../report/advice.js";
import {
  asText,
  count,
  describeBrowsers,
  describeFeature,
  describeSome
} from "../report/describe.js";
import { addTo } from "../util/add-to.js";
import { packageOf } from "../util/package-of.js";
import { describeOriginal, type Entry, placeIn, type Unread, describeUse } from "./findings.js";
import { colours, print, table } from "./terminal.js";

/** Further places of one feature in one file or package are only counted, unless `--all` is given. */
const MOST_FRAMES = 3;

const HEADINGS = {
  unguarded: undefined,
  doubtful: "Doubtful sites, which the plugin leaves as they are:",
  unserved: "Lacking on the targets:"
};

/** An engine refuses such a file whole, which is worse than anything that is in it. */
export function printUnloadable(entries: Entry[]): void {
  const byFile = new Map<string, Entry[]>();
  for (const entry of entries) if (entry.isEarly) addTo(byFile, entry.file, entry);
  for (const [file, own] of byFile) {
    const browsers = describeBrowsers([...new Set(own.flatMap((entry) => entry.browsers))]);
    const features = describeSome([...new Set(own.map(({ feature }) => describeFeature(feature)))]);
    print(colours.red(`${asText(file)} cannot load on ${browsers}, because of ${features}.`));
  }
  if (byFile.size > 0) print("");
}

export function printList(entries: Entry[], unread: Unread[], showsAll = false): void {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries)
    addTo(groups, [entry.kind, ownerOf(entry), entry.feature].join("\0"), entry);
  if (entries.length > MOST_FRAMES) {
    const rows = [...groups.values()].map((group) => {
      const [first] = group;
      return [asText(ownerOf(first)), describeFeature(first.feature), first.kind, group.length];
    });
    print(...table(["File or package", "Feature", "State", "Places"], rows), "");
  }

  const shown = new Set(
    [...groups.values()].flatMap((group) => (showsAll ? group : group.slice(0, MOST_FRAMES)))
  );
  for (const kind of KINDS) {
    const own = entries.filter((entry) => entry.kind === kind && shown.has(entry));
    const heading = own.length > 0 && HEADINGS[kind];
    if (heading) print(colours.yellow(heading), "");
    own.forEach(printEntry);
  }
  if (shown.size < entries.length)
    print(`Pass --all to see ${count(entries.length - shown.size, "more place")}.`, "");
  const imports = describeImports(entries);
  if (imports.length > 0) print(...imports, "");
  if (unread.length === 0) return;
  print(
    colours.yellow("Not read:"),
    ...unread.map(({ file, reason }) => `  ${asText(file)}: ${reason}`),
    ""
  );
}

export function printExcused(entries: Entry[]): void {
  for (const { name, meaning } of ALL_EXCUSES) {
    const own = entries.filter(({ excuse }) => excuse === name);
    if (own.length === 0) continue;
    print(colours.yellow(`Excused by the rule "${name}". ${meaning}`));
    for (const entry of own) {
      const { file, feature, original } = entry;
      const from = original ? `, from ${placeIn(describeOriginal(original), original)}` : "";
      print(asText(`  ${placeIn(file, entry)} ${describeFeature(feature)}${from}`));
    }
    print("");
  }
}

function ownerOf({ file, original }: Entry): string {
  return packageOf(original?.file ?? file) ?? (original ? describeOriginal(original) : file);
}

function printEntry(entry: Entry): void {
  const { file, feature, original, frame } = entry;
  print(
    `${colours.cyan(asText(placeIn(file, entry)))} ${colours.bold(describeFeature(feature))} ${describeUse(entry)}`,
    ...(original ? [`  from ${asText(placeIn(describeOriginal(original), original))}`] : []),
    frame?.() ?? "",
    ""
  );
}
