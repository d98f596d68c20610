// Gathers all the uses of one finished file, labels those that the file itself excuses, and notes what
// it shows about the uses of other files.
import type { Analysis } from "../analysis/analyze-file.js";
import { RENAMED_MARKS } from "../catalogue/marks.js";
import type { Settings } from "../config/settings.js";
import { unservedUnder, type Lacking } from "../config/unserved.js";
import type { Found } from "../rules/find-sites.js";
import type { Path } from "../syntax/walk.js";
import { memoize } from "../util/memoize.js";
import { FILE_EXCUSES } from "./all-excuses.js";
import { CoreJsCode } from "./core-js-code.js";
import { factsIn } from "./facts.js";
import { LikelyTests } from "./likely-tests.js";
import { callStackFinder } from "./load-order.js";
import { MethodOwners } from "./method-owners.js";
import { describeReceiver } from "./receivers.js";
import { RegExpUses } from "./regexp-uses.js";
import { renamedMarkAt, RENAMED_MARKS_DOUBT } from "./renamed-marks.js";
import { suspectOfSite } from "./site-suspects.js";
import type { FileEvidence, Suspect } from "./suspect.js";
import { UnservedUses, type UnservedUse } from "./unserved-uses.js";
import type { Use, AuditRequest, Facts } from "./use.js";
import { vouchesFor } from "./vouching.js";

export type FoundUse = Omit<Use, "line" | "column" | "around"> & { offset: number };

/** `visited` are the nodes that hold a word which was searched for, in the order of the text. */
export function auditTree(
  { file, findings, isIgnored }: Found,
  visited: Path[],
  settings: Settings,
  { isUncompiled }: AuditRequest
): Facts & { uses: FoundUse[] } {
  const lacked = unservedUnder(settings);
  const isLacking = (name: string): boolean =>
    settings.rules.guards.has(name) || lacked.named(name).length > 0;
  const tests = new LikelyTests(file);
  const owners = new MethodOwners(file, visited, isLacking);
  const regExps = new RegExpUses(file, visited, (path) => tests.isCaught(path));
  const unserved = new UnservedUses(file, lacked, !isUncompiled);
  const callStackOf = callStackFinder(file);
  const coreJs = new CoreJsCode(visited, callStackOf);

  const renamed = !settings.exclude.includes(RENAMED_MARKS) && visited.find(renamedMarkAt);
  const suspects = [
    ...findings.map((finding) => suspectOfSite(finding, file, settings)),
    ...(renamed ? [suspectOfRenamedMark(renamed, settings)] : []),
    ...[
      ...findings.flatMap((one) => (one.action === "guarded" ? unserved.neededBy(one) : [])),
      ...visited.flatMap((path) => unserved.usesAt(path)),
      ...unserved.usesOfRegExps(regExps.found)
    ].map((use) => suspectOfUse(use, file, settings))
  ];

  const tried = regExps.found.filter(({ path }) => tests.isCaught(path));
  const evidence: FileEvidence = {
    file,
    tests,
    owners,
    triedFeatures: new Set(tried.map(({ feature }) => feature)),
    vouchesFor: memoize((lacking: Lacking) => vouchesFor(lacking, lacked, file.code)),
    isIgnored
  };
  function labelled(suspect: Suspect): FoundUse {
    const { path, key, isEarly } = suspect;
    const excuse = FILE_EXCUSES.find(({ holds }) => holds(suspect, evidence))?.name;
    const use = { ...withoutTree(suspect), offset: key.start, excuse };
    if (excuse || isEarly) return use;
    return { ...use, runsAt: callStackOf(path), mayBeInCoreJs: coreJs.holds(path) };
  }

  return {
    ...factsIn(visited, file, isLacking, callStackFinder(file, { exportsRun: true })),
    ...owners.facts(),
    regExpCalls: regExps.calls,
    uses: suspects.map(labelled)
  };
}

function withoutTree(suspect: Suspect): Omit<FoundUse, "offset"> {
  const { feature, kind, browsers, needs, fix, reason } = suspect;
  const { canBeRewritten, isEarly, travel, receiver } = suspect;
  return { feature, kind, browsers, needs, fix, reason, canBeRewritten, isEarly, travel, receiver };
}

const suspectOfRenamedMark = (path: Path, { browsers }: Settings): Suspect => ({
  path,
  key: path.node,
  feature: RENAMED_MARKS,
  method: RENAMED_MARKS,
  kind: "doubtful",
  reason: RENAMED_MARKS_DOUBT,
  browsers: browsers.map(({ id }) => id),
  needs: []
});

function suspectOfUse(use: UnservedUse, file: Analysis, { rules }: Settings): Suspect {
  const { path, key, lacking, isServed, isEarly, travel, unknownReceiver } = use;
  const { fullName, name, kind, browsers, isServable } = lacking;
  const ofBuiltIn = isServable ? "beyondStrings" : "polyfill";
  return {
    path,
    key,
    lacking,
    unknownReceiver,
    feature: fullName,
    method: name,
    kind: "unserved",
    fix: kind === "regexp" || kind === "syntax" ? kind : ofBuiltIn,
    browsers,
    needs: [fullName.replace("new ", "")],
    isEarly,
    travel,
    receiver: unknownReceiver && describeReceiver(unknownReceiver, name, file),
    canBeRewritten: !isServed && rules.regExps?.features.has(fullName)
  };
}
