// What a build prints at its end: one line for each thing that may fail on the targets.
import path from "node:path";
import { coreJsKeyOfPath, isInstalledByCoreJs } from "../catalogue/core-js.js";
import { SCRIPT_FILE } from "../parse/source-file.js";
import type { Note, Notes } from "../rules/notes.js";
import { addTo } from "../util/add-to.js";
import { once } from "../util/once.js";
import { readText } from "../util/package-json.js";
import { isFile, withForwardSlashes } from "../util/paths.js";
import {
  asText,
  count,
  describeBrowsers,
  describeFeature,
  describeFix,
  packageOf
} from "./describe.js";

/** A module that the bundler has kept. */
export interface Shipped {
  filename: string;
  notes?: Notes;
  /** What is left of it, if the host can tell. */
  code?(): string | null | undefined;
  /** It is in none of the bundler's chunks, so their text shows nothing of it. */
  isApart?: boolean;
}

const MOST_LINES = 15;
const MOST_PLACES = 3;
const FIXES: Note["fix"][] = ["beyondStrings", "polyfill", "regexp", "copied", "doubtful"];

/** Whether a module or a core-js module among these gives the program a feature. */
export function installedBy(
  modules: readonly Pick<Shipped, "filename" | "notes">[]
): (feature: string) => boolean {
  const installs = new Set(
    modules.flatMap(({ filename, notes }) => [
      ...(notes?.installs ?? []),
      ...(filename.includes("core-js") ? [coreJsKeyOfPath(withForwardSlashes(filename)) ?? ""] : [])
    ])
  );
  const answers = new Map<string, boolean>();
  return (feature) => {
    if (!answers.has(feature))
      answers.set(feature, installs.has(feature) || isInstalledByCoreJs(feature, installs));
    return answers.get(feature) as boolean;
  };
}

/** `readChunks` gives the text of the finished scripts. Undefined if there is nothing to say. */
export function summarize(
  modules: readonly Shipped[],
  readChunks: () => string[],
  root: string
): string | undefined {
  const isInstalled = installedBy(modules);
  const groups = new Map<string, { note: Note; filename: string }[]>();
  for (const { filename, notes } of stillIn(modules, readChunks)) {
    for (const note of notes?.uses.filter(({ feature }) => !isInstalled(feature)) ?? [])
      addTo(groups, [FIXES.indexOf(note.fix), note.feature, note.reason].join(), {
        note,
        filename
      });
  }
  if (groups.size === 0) return undefined;

  const sorted = [...groups]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, uses]) => uses);
  const rest = sorted.slice(MOST_LINES).map(([{ note }]) => note.feature);
  return [
    `${count(groups.size, "thing")} in this build may fail on its targets:`,
    ...sorted.slice(0, MOST_LINES).map((uses) => `  ${lineFor(uses, root)}`),
    ...(rest.length > 0
      ? [`  Also ${[...new Set(rest)].join(", ")}. "string-ponyfills check" gives their places.`]
      : []),
    'To silence one, add its name to the option "exclude".'
  ]
    .map(asText)
    .join("\n");
}

/** The modules without the uses that the bundler has dropped, or a compiler has lowered. */
export function stillIn(modules: readonly Shipped[], readChunks: () => string[]): Shipped[] {
  const inChunks = once(() => searchOf(readChunks()));
  return modules.map((module) => {
    const { filename, notes, code, isApart } = module;
    if (!notes || isApart) return module;
    const inOwn = once(() => (code ? searchOf([code() ?? ""]) : inChunks()));
    const uses = notes.uses.filter(({ traces, fix }) =>
      traces.every(
        (trace) => inChunks()(trace, fix !== "regexp") && inOwn()(trace, fix !== "regexp")
      )
    );
    return { filename, notes: { ...notes, uses } };
  });
}

function searchOf(texts: string[]): (trace: string, isWord: boolean) => boolean {
  const known = new Map<string, boolean>();
  return (trace, isWord) => {
    const word = once(() => new RegExp(`\\b${trace}\\b`));
    if (!known.has(trace))
      known.set(
        trace,
        texts.some((text) => (isWord ? word().test(text) : text.includes(trace)))
      );
    return known.get(trace) as boolean;
  };
}

function lineFor(uses: { note: Note; filename: string }[], root: string): string {
  const places = new Map<string, string>();
  const byPlace = uses.toSorted((one, other) =>
    one.filename === other.filename
      ? one.note.line - other.note.line
      : one.filename < other.filename
        ? -1
        : 1
  );
  for (const { note, filename } of byPlace) {
    const file = withForwardSlashes(path.relative(root, filename));
    const owner = packageOf(filename);
    if (!places.has(owner ?? file))
      places.set(owner ?? file, owner ?? `${file}${lineIn(filename, note)}`);
  }
  const shown = [...places.values()];
  const more = shown.length > MOST_PLACES ? ` and ${shown.length - MOST_PLACES} more` : "";
  const browsers = describeBrowsers([...new Set(byPlace.flatMap(({ note }) => note.browsers))]);
  const [{ note }] = uses;
  return `${describeFeature(note.feature)} (${browsers}) in ${shown.slice(0, MOST_PLACES).join(", ")}${more}: ${describeFix(note)}`;
}

/** A component's note counts the lines of what it was compiled to. */
function lineIn(filename: string, { line, traces: [trace] }: Note): string {
  if (SCRIPT_FILE.test(filename)) return `:${line}`;
  const lines = trace && isFile(filename) ? readText(filename).split("\n") : [];
  const index = lines.findIndex((text) => text.includes(trace));
  return index < 0 ? "" : `:${index + 1}`;
}
