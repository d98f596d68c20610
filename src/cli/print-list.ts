// `check`'s report for a terminal: an overview, then the first few places of each of its rows.
import { KINDS } from "../audit/problem.js";
import { describeImports } from "../report/advice.js";
import { asText, count, describeFeature, packageOf } from "../report/describe.js";
import { addTo } from "../util/add-to.js";
import { describeOriginal, type Entry, placeIn, type Unread, describeProblem } from "./findings.js";
import { colours, print, table } from "./terminal.js";

/** Further places of one feature in one file or package are only counted, unless `--all` is given. */
const MOST_FRAMES = 3;

const HEADINGS = {
  unguarded: undefined,
  doubtful: "Doubtful sites, which the plugin leaves as they are:",
  unserved: "Lacking on the targets:"
};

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

function ownerOf({ file, original }: Entry): string {
  return packageOf(original?.file ?? file) ?? (original ? describeOriginal(original) : file);
}

function printEntry(entry: Entry): void {
  const { file, feature, original, frame } = entry;
  print(
    `${colours.cyan(asText(placeIn(file, entry)))} ${colours.bold(describeFeature(feature))} ${describeProblem(entry)}`,
    ...(original ? [`  from ${asText(placeIn(describeOriginal(original), original))}`] : []),
    frame?.() ?? "",
    ""
  );
}
