// The text of a build's summary: one line for each thing that may fail on the targets.
import path from "node:path";
import type { Problem } from "../audit/problem.js";
import type { Settings } from "../config/settings.js";
import type { TargetAdvice } from "../config/syntax-target.js";
import { oldestOf } from "../config/targets/browser.js";
import { isPage } from "../parse/embedded-scripts.js";
import { addTo } from "../util/add-to.js";
import { shownFrom } from "../util/paths.js";
import { describeFix, describeImports, INLINE_POLYFILL_FIX, INLINE_SCRIPT_FIX } from "./advice.js";
import { asText, count, describeBrowsers, describeFeature, packageOf } from "./describe.js";
import type { TracedProblem } from "./origins.js";

export interface ShippedProblem extends TracedProblem {
  /** The shipped file that it is in. */
  output: string;
}

export interface SummaryParts {
  findings: ShippedProblem[];
  /** Why each file that could not be read was not. */
  unread: string[];
  /** Set if the bundler's own target is newer than the stated ones. */
  target?: TargetAdvice;
}

/** The features past this many lines share one more line. */
const MOST_LINES = 15;
/** A line ends in "and more" past this many places. */
const MOST_PLACES = 3;
const ORDER_OF_FIXES: Problem["fix"][] = [
  "syntax",
  "beyondStrings",
  "polyfill",
  "regexp",
  undefined
];

/** Undefined if there is nothing to say. */
export function printSummary(
  { findings, unread, target }: SummaryParts,
  settings: Settings
): string | undefined {
  const groups = groupsOf(findings);
  const general = [
    ...(target ? [lineForTarget(target)] : []),
    ...new Set(unread.map((cause) => `One file could not be read: ${cause}`))
  ];
  const total = general.length + groups.length;
  if (total === 0) return undefined;
  const room = Math.max(MOST_LINES - general.length, 0);
  const lines = [...general, ...groups.slice(0, room).map((group) => lineFor(group, settings))];
  const rest = new Set(groups.slice(room).map(([{ problem }]) => problem.feature));
  if (rest.size > 0)
    lines.push(
      `The build also uses ${[...rest].join(", ")}. Run "string-ponyfills check" on its output to see where.`
    );
  return [
    `${count(total, "thing")} in this build may fail on its targets:`,
    ...lines.map((line) => `  ${line}`),
    ...describeImports(findings.filter((one) => !isInline(one)).map(({ problem }) => problem)),
    lineForSilencing(groups.flat())
  ]
    .map(asText)
    .join("\n");
}

/** Each group makes one line. */
function groupsOf(findings: ShippedProblem[]): ShippedProblem[][] {
  const groups = new Map<string, ShippedProblem[]>();
  for (const finding of findings) {
    const { fix, feature, reason } = finding.problem;
    const ownFix = finding.isCopied ? finding.output : isInline(finding);
    const key = [ORDER_OF_FIXES.indexOf(fix), feature, reason, ownFix];
    addTo(groups, key.join(), finding);
  }
  return [...groups.keys()].sort().map((key) => groups.get(key) as ShippedProblem[]);
}

function lineForSilencing(findings: ShippedProblem[]): string {
  const example = findings.find(({ filename }) => packageOf(filename));
  const forOne = example
    ? ` To silence it in one package alone, write "${example.problem.feature} in ${packageOf(example.filename)}".`
    : "";
  return `To silence one, add its name to the option "exclude".${forOne}`;
}

const lineForTarget = ({ browsers, fix }: TargetAdvice): string =>
  `syntax (${describeBrowsers(browsers)}): The bundler's own target is newer than those browsers. ${fix}`;

function lineFor(group: ShippedProblem[], settings: Settings): string {
  const browsers = describeBrowsers([...new Set(group.flatMap((one) => one.problem.browsers))]);
  const feature = describeFeature(group[0].problem.feature);
  return `${feature} (${browsers}) in ${describePlaces(group, settings)}: ${fixFor(group[0], settings)}`;
}

const isInline = ({ output, problem }: ShippedProblem): boolean =>
  isPage(output) && problem.feature !== "module-scripts";

function fixFor(finding: ShippedProblem, settings: Settings): string {
  const { problem, isCopied, output } = finding;
  const { kind, fix, canBeRewritten } = problem;
  if (isInline(finding) && kind !== "doubtful" && fix !== "beyondStrings")
    return fix === "syntax" || fix === "regexp" ? INLINE_SCRIPT_FIX : INLINE_POLYFILL_FIX;
  if (kind === "unguarded" || (isCopied && (fix === "beyondStrings" || canBeRewritten)))
    // No full stop follows the command, so that it can be copied to the end of the line.
    return `The bundler adds this code without running plugins on it. After the build, run: ${rewriteCommand(output, settings)}`;
  return describeFix(problem);
}

function describePlaces(group: ShippedProblem[], { root }: Settings): string {
  const placeOf = ({ filename, line }: ShippedProblem): string =>
    packageOf(filename) ?? `${shownFrom(root, filename)}${line ? `:${line}` : ""}`;
  // One line of each file is enough to find the rest.
  const firsts = new Map(group.toReversed().map((one) => [one.filename, one]));
  const places = [
    ...new Set(group.map(({ filename }) => placeOf(firsts.get(filename) as ShippedProblem)))
  ];
  return places.slice(0, MOST_PLACES).join(", ") + (places.length > MOST_PLACES ? " and more" : "");
}

const forShell = (word: string): string =>
  /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

function rewriteCommand(output: string, { root, stated }: Settings): string {
  const file = shownFrom(root, output);
  const targets = oldestOf(stated).flatMap(({ engine, id }) => (engine ? id : []));
  return [
    `npx string-ponyfills rewrite ${forShell(file)}`,
    `--out-dir ${forShell(path.posix.dirname(file))} --overwrite --beyond-strings`,
    ...(targets.length > 0 ? [`--targets "${targets.join(", ")}"`] : [])
  ].join(" ");
}
