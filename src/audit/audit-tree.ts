// Walks one finished file, and gathers its problems and what it shows about those of other files.
import type { Analysis } from "../analysis/analyze-file.js";
import { labelOf } from "../catalogue/built-ins.js";
import { provides } from "../catalogue/core-js.js";
import { MARKS } from "../catalogue/marks.js";
import { SYNTAX_TO_NAME } from "../catalogue/syntax.js";
import type { Settings } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import { DOUBTS } from "../rules/doubts.js";
import type { Found } from "../rules/find-sites.js";
import { browsersOf, type Finding } from "../rules/site.js";
import { isFunction, type Node } from "../syntax/node.js";
import { isWithin, type Path } from "../syntax/walk.js";
import { memoize } from "../util/memoize.js";
import { installedAt, isTypicalOfCoreJs } from "./installs.js";
import { LikelyTests } from "./likely-tests.js";
import { type CallStack, callStackFinder, compareCallStacks } from "./load-order.js";
import { definitionAt } from "./own-methods.js";
import type { AuditRequest, Facts, Install, Problem } from "./problem.js";
import { RegExpUses } from "./regexp-uses.js";
import { review } from "./review.js";
import { type UnservedUse, UnservedUses } from "./unserved-uses.js";

/** A problem while it is still in its tree. */
export type FoundProblem = Omit<Problem, "line" | "column" | "words"> & { key: Node };

/** What is known of a problem before the file's order and its ignore comments are asked about. */
type Suspect = Omit<FoundProblem, "runsAt" | "isOrdered" | "isIgnored"> & { path: Path };

/** Before anything else in its file. */
const AT_THE_START: CallStack = [-Infinity];

/** A longer function around a call that installs a polyfill is no module of core-js. */
const LONGEST_MODULE = 6000;

const COPIES_PROPERTIES = /\[\w+\]\s*=\s*\w+\[\w+\]|\{\s*\.\.\./;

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
  const coreJsModules = new Set(
    visited.filter(({ node }) => isTypicalOfCoreJs(node)).map((path) => moduleAround(path).node)
  );

  // A module of core-js loads only others of its own, so what runs from a call in one is core-js's too.
  const isInCoreJs = (offset: number): boolean =>
    [...coreJsModules].some(({ start, end }) => start <= offset && offset < end);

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
    // core-js looks at what the engine has before it installs its own.
    if (
      coreJsModules.size > 0 &&
      (suspect.reason === DOUBTS.installed || isWithin(path, coreJsModules))
    )
      return;
    const installs = suspect.needs.flatMap(installsOf);
    const isOrdered = installs.length > 0 || suspect.needs.some(isInstalledElsewhere);
    if (coreJsModules.size > 0 && callStackOf(path)?.some(isInCoreJs)) return;
    const runsAt = isOrdered ? callStackOf(path) : AT_THE_START;
    const isReached = installs.some((one) => !runsAt || compareCallStacks(one.runsAt, runsAt) < 0);
    if (isReached || isTested()) return;
    const isIgnored = surroundingsAt(path).ignored;
    problems.push({ ...suspect, runsAt, isOrdered, isIgnored });
    // Another file may yet excuse the others, so they cannot stand for the rest.
    const isCertain = !isIgnored && !isOrdered && !suspect.travel && !suspect.receiver;
    if (isCertain) counts.set(suspect.feature, (counts.get(suspect.feature) ?? 0) + 1);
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

function factsIn(
  visited: Path[],
  file: Analysis,
  settings: Settings,
  callStackOf: (path: Path) => CallStack | undefined
): Omit<Facts, "regExpCalls"> {
  const lacking = unservedUnder(settings);
  const isLacking = (name: string): boolean =>
    settings.rules.guards.has(name) || lacking.named(name).length > 0;
  const installs: Install[] = [];
  const [ownMethods, ponyfills] = [new Set<string>(), new Set<string>()];
  for (const path of visited) {
    for (const name of installedAt(path, file, isLacking)) {
      const runsAt = callStackOf(path);
      if (runsAt) installs.push({ name, runsAt });
    }
    const definition = definitionAt(path, file.code);
    if (definition?.isOwn && isLacking(definition.name)) ownMethods.add(definition.name);
    if (definition?.isPonyfill && isLacking(definition.name)) ponyfills.add(definition.name);
  }
  const marks = [MARKS.guard, MARKS.arrayGuard].filter((mark) => file.code.includes(`.${mark}(`));
  return {
    installs,
    marks: new Set(marks),
    ownMethods,
    unmarkedPonyfills: file.code.includes(`.${MARKS.guard}`) ? new Set() : ponyfills,
    copiesProperties: COPIES_PROPERTIES.test(file.code)
  };
}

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
    browsers: browsersOf(guards),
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

/** The function that a call is in, or the call itself at the top of a file. */
function moduleAround(call: Path): Path {
  let path = call.parent;
  while (path && !isFunction(path.node)) path = path.parent;
  return path && path.node.end - path.node.start < LONGEST_MODULE ? path : call;
}
