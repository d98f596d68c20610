// The text of a build's summary: one line for each thing that may fail on the targets, the worst first.
import type { Use } from "../audit/use.js";
import type { Settings } from "../config/settings.js";
import type { TargetAdvice } from "../config/syntax-target.js";
import type { Verdict } from "../pipeline/judge-shipped.js";
import { nameOfShipped } from "../pipeline/shipped.js";
import type { TracedUse } from "../pipeline/tracing.js";
import { addTo } from "../util/add-to.js";
import { packageOf } from "../util/package-of.js";
import { shownFrom } from "../util/paths.js";
import { describeImports, describeRehearsal } from "./advice.js";
import { causeOf, type Circumstances, isInline } from "./cures.js";
import { asText, count, describeBrowsers, describeFeature, describeSome } from "./describe.js";

export interface Summary {
  text: string;
  /** False if it only says that the bundler's target is too new, and no such syntax was found. */
  mayFail: boolean;
}

/** The uses of one feature that have one cause. */
type Line = TracedUse[];

/** The features past this many lines share one more line. */
const MOST_LINES = 15;
const ORDER_OF_FIXES: Use["fix"][] = ["syntax", "beyondStrings", "polyfill", "regexp", undefined];

/** Undefined if there is nothing to say. `target` is set if the bundler's own is newer than the stated ones. */
export function summarize(
  { uses, withNewSyntax, unread, rehearsal }: Verdict,
  circumstances: Circumstances,
  target?: TargetAdvice
): Summary | undefined {
  const { settings } = circumstances;
  const open = uses.filter(({ use }) => !use.excuse);
  const causes = linesByCause(open);
  const targetLines = target ? [lineForTarget(target, withNewSyntax, settings)] : [];
  const general = [
    ...(rehearsal ? [describeRehearsal(shownFrom(settings.root, rehearsal))] : []),
    ...new Set(unread.map((cause) => `One file could not be read: ${cause}`))
  ];
  const lines = causes.flat();
  const total = targetLines.length + general.length + lines.length;
  if (total === 0) return undefined;

  const room = Math.max(MOST_LINES - targetLines.length - general.length, 0);
  const shown = new Set(lines.slice(0, room));
  const printed = (some: Line[][]): string[] =>
    some.flatMap((cause) => printCause(cause, shown, circumstances));
  const body = [
    ...(withNewSyntax.length > 0 ? targetLines : []),
    ...printed(causes.filter(([line]) => stopsLoading(line))),
    ...(withNewSyntax.length > 0 ? [] : targetLines),
    ...general,
    ...printed(causes.filter(([line]) => !stopsLoading(line))),
    ...linesForRest(lines.slice(room))
  ];
  const text = [
    `${count(total, "thing")} in this build may fail on its targets:`,
    ...body.map((line) => `  ${line}`),
    ...describeImports(open.filter((one) => !isInline(one)).map(({ use }) => use)),
    lineForSilencing(lines.flat())
  ];
  return {
    text: text.map(asText).join("\n"),
    mayFail: withNewSyntax.length + general.length + lines.length > 0
  };
}

const stopsLoading = (line: Line): boolean => line.some(({ use }) => use.isEarly);

/** The worst line comes first, and the other lines of its cause follow it. */
function linesByCause(all: TracedUse[]): Line[][] {
  const lines = new Map<string, Line>();
  for (const traced of all) {
    const { fix, feature, reason } = traced.use;
    addTo(
      lines,
      [ORDER_OF_FIXES.indexOf(fix), feature, reason, causeOf(traced).name].join(),
      traced
    );
  }
  const ordered = [...lines.keys()]
    .sort()
    .map((key) => lines.get(key) as Line)
    .sort((one, other) => Number(stopsLoading(other)) - Number(stopsLoading(one)));
  const causes = new Map<string, Line[]>();
  for (const line of ordered) addTo(causes, causeOf(line[0]).name, line);
  return [...causes.values()];
}

/** The cure is also for the lines that there is no room for. */
function printCause(lines: Line[], shown: Set<Line>, circumstances: Circumstances): string[] {
  const heads = lines
    .filter((line) => shown.has(line))
    .map((line) => describeLine(line, circumstances.settings));
  if (heads.length === 0) return [];
  const cure = causeOf(lines[0][0]).cure(lines.flat(), circumstances);
  if (heads.length === 1) return [`${heads[0]}: ${cure}`];
  return [...heads.map((head) => `${head}:`), `  For the ${heads.length} lines above: ${cure}`];
}

function describeLine(line: Line, settings: Settings): string {
  const browsers = describeBrowsers([...new Set(line.flatMap(({ use }) => use.browsers))]);
  const feature = describeFeature(line[0].use.feature);
  const unloadable = line
    .filter(({ use }) => use.isEarly)
    .map(({ output }) => nameOfShipped(output));
  return `${cannotLoad(unloadable, settings)}${feature} (${browsers}) in ${describePlaces(line, settings)}`;
}

/** What a line starts with if its targets refuse these files whole. */
function cannotLoad(files: string[], { root }: Settings): string {
  const names = [...new Set(files)].map((file) => shownFrom(root, file));
  if (names.length === 0) return "";
  return `${describeSome(names)} cannot load, because of `;
}

function lineForTarget(
  { browsers, fix }: TargetAdvice,
  withNewSyntax: string[],
  settings: Settings
): string {
  return `${cannotLoad(withNewSyntax, settings)}syntax (${describeBrowsers(browsers)}): The bundler's own target is newer than those browsers. ${fix}`;
}

function describePlaces(line: Line, { root }: Settings): string {
  const isOwn = ({ filename }: TracedUse): number => Number(!packageOf(filename));
  // One line of each file is enough to find the rest.
  const places = new Map<string, string>();
  for (const one of line.toSorted((first, second) => isOwn(second) - isOwn(first))) {
    const owner = packageOf(one.filename) ?? shownFrom(root, one.filename);
    if (!places.has(owner)) places.set(owner, one.line ? `${owner}:${one.line}` : owner);
  }
  return describeSome([...places.values()]);
}

function linesForRest(rest: Line[]): string[] {
  const features = new Set(rest.map(([{ use }]) => use.feature));
  if (features.size === 0) return [];
  return [
    `The build also uses ${[...features].join(", ")}. Run "string-ponyfills check" on its output to see where.`
  ];
}

function lineForSilencing(all: TracedUse[]): string {
  const example = all.find(({ filename }) => packageOf(filename));
  const forOne = example
    ? ` To silence it in one package alone, write "${example.use.feature} in ${packageOf(example.filename)}".`
    : "";
  return `To silence one, add its name to the option "exclude".${forOne}`;
}
