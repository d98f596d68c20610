// Walks one finished file, and gathers its problems and what it shows about those of other files.
import type { Analysis } from "../analysis/analyze-file.js";
import { labelOf } from "../catalogue/built-ins.js";
import { provides } from "../catalogue/core-js.js";
import { SYNTAX_TO_NAME } from "../catalogue/syntax.js";
import type { Settings } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import { DOUBTS } from "../rules/doubts.js";
import type { Found } from "../rules/find-sites.js";
import { browsersLacking, type Finding } from "../rules/site.js";
import type { Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { memoize } from "../util/memoize.js";
import { CoreJsCode } from "./core-js-code.js";
import { factsIn } from "./facts.js";
import { LikelyTests } from "./likely-tests.js";
import { type CallStack, callStackFinder, compareCallStacks } from "./load-order.js";
import type { AuditRequest, Facts, Problem } from "./problem.js";
import { RegExpUses } from "./regexp-uses.js";
import { review } from "./review.js";
import { type UnservedUse, UnservedUses } from "./unserved-uses.js";

/** A problem while it is still in its tree. */
export type FoundProblem = Omit<Problem, "line" | "column" | "words"> & { key: Node };

/** What is known of a problem before the file's order and its ignore comments are asked about. */
type Suspect = Omit<FoundProblem, "runsAt" | "isOrdered" | "isIgnored"> & { path: Path };

/** Before anything else in its file. */
const AT_THE_START: CallStack = [-Infinity];

/** `visited` are the nodes that hold a word which was searched for, in the order of the text. */
export function auditTree(
  { file, findings, surroundingsAt }: Found,
  visited: Path[],
  settings: Settings,
  { syntax, mostUses = Infinity, installedElsewhere = [] }: AuditRequest
): Facts & { problems: FoundProblem[] } {
  const tests = new LikelyTests(file);
  const regExps = new RegExpUses(file, (path) => tests.isCaught(path));
  const unserved = new UnservedUses(file, tests, unservedUnder(settings), SYNTAX_TO_NAME[syntax]);
  const callStackOf = callStackFinder(file);
  for (const path of visited) regExps.visit(path);
  const facts = { ...factsIn(visited, file, settings, callStackOf), regExpCalls: regExps.calls };
  const coreJs = new CoreJsCode(visited, callStackOf);

  const problems: FoundProblem[] = [];
  const counts = new Map<string, number>();
  const hasEnough = (feature: string): boolean => (counts.get(feature) ?? 0) >= mostUses;
  const installsOf = memoize((need: string) =>
    facts.installs.filter(({ name }) => provides(name, need))
  );
  const isInstalledElsewhere = memoize((need: string) =>
    installedElsewhere.some((name) => provides(name, need))
  );

  /** `isTested` is slow, and so is asked last. */
  function report({ path, ...suspect }: Suspect, isTested = (): boolean => false): void {
    if ((coreJs.isInFile && suspect.reason === DOUBTS.installed) || coreJs.holds(path)) return;
    const installs = suspect.needs.flatMap(installsOf);
    const isOrdered = installs.length > 0 || suspect.needs.some(isInstalledElsewhere);
    const runsAt = isOrdered ? callStackOf(path) : AT_THE_START;
    const isReached = installs.some((one) => !runsAt || compareCallStacks(one.runsAt, runsAt) < 0);
    if (isReached || isTested()) return;
    const problem = { ...suspect, runsAt, isOrdered, isIgnored: surroundingsAt(path).ignored };
    problems.push(problem);
    if (isSettled(problem)) counts.set(problem.feature, (counts.get(problem.feature) ?? 0) + 1);
  }

  function reportUse(use: UnservedUse): void {
    if (!hasEnough(use.lacking.fullName))
      report(suspectOfUse(use, settings), () => unserved.isTested(use));
  }

  for (const finding of findings) {
    const suspect = suspectOfSite(finding, file, tests, settings);
    if (suspect) report(suspect);
    if (finding.action === "guarded") unserved.neededBy(finding).forEach(reportUse);
  }
  for (const path of visited) unserved.usesAt(path, hasEnough).forEach(reportUse);
  unserved.usesOfRegExps(regExps.found).forEach(reportUse);
  return { ...facts, problems };
}

/** Another file may yet excuse any other problem, so only such a one counts toward `mostUses`. */
const isSettled = ({ isIgnored, isOrdered, travel, receiver }: FoundProblem): boolean =>
  !isIgnored && !isOrdered && !travel && !receiver;

function suspectOfSite(
  finding: Finding,
  file: Analysis,
  tests: LikelyTests,
  settings: Settings
): Suspect | undefined {
  const reviewed = review(finding, file, tests, settings);
  if (!reviewed) return undefined;
  const { path, key, guards } = finding;
  return {
    ...reviewed,
    path,
    key,
    feature: labelOf(guards[0]),
    kind: reviewed.reason ? "doubtful" : "unguarded",
    browsers: browsersLacking(guards),
    needs: guards.map(({ fullName }) => fullName)
  };
}

function suspectOfUse(use: UnservedUse, { rules }: Settings): Suspect {
  const { path, key, lacking, isServed, travel, receiver } = use;
  const { fullName, kind, browsers, isServable } = lacking;
  const ofBuiltIn = isServable ? "beyondStrings" : "polyfill";
  return {
    path,
    key,
    feature: fullName,
    kind: "unserved",
    fix: kind === "regexp" || kind === "syntax" ? kind : ofBuiltIn,
    browsers,
    needs: [fullName.replace("new ", "")],
    travel,
    receiver,
    canBeRewritten: !isServed && rules.regExps?.features.has(fullName)
  };
}
