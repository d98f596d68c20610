// The one reader of what ships. `check` and every bundler's summary call it for each finished file.
import type { Bundle } from "../audit/bundle.js";
import { installedAt, isCoreJsInstall } from "../audit/installs.js";
import { callStackFinder } from "../audit/load-order.js";
import { type Audit, emptyAudit, type Problem } from "../audit/problem.js";
import { RegExpUses } from "../audit/regexp-uses.js";
import { review } from "../audit/review.js";
import { UnservedUses } from "../audit/unserved-uses.js";
import { labelOf } from "../catalogue/built-ins.js";
import { unservedUnder } from "../config/unserved.js";
import { positionFinder } from "../parse/positions.js";
import { findUnserved, searchUnder } from "../parse/searches.js";
import { DOUBTS } from "../rules/doubts.js";
import { browsersOf } from "../rules/site.js";
import { isFunction, type Node } from "../syntax/node.js";
import { isWithin, type Path } from "../syntax/walk.js";
import { findInText, isIgnoredFile, type Parse, readText } from "./find-in-text.js";
import type { Job } from "./job.js";

type Found = Omit<Problem, "line" | "column"> & { path: Path; key: Node };

const LONGEST_MODULE = 6000;

export function auditText(given: Job, parse: Parse): Audit {
  const {
    file,
    settings,
    wanted: { namesSyntax = false }
  } = given;
  const { code } = file;
  const audit = emptyAudit();
  const mentions = [
    ...searchUnder(settings, false).find(code),
    ...findUnserved(code, settings, namesSyntax)
  ].sort((one, other) => one - other);
  if (mentions.length === 0) return audit;
  const parsed = readText(
    { ...given, file: { ...file, siblings: file.siblings ?? new Map() } },
    mentions,
    parse
  );
  const bundle = parsed.bundle as Bundle;
  const { analysis } = bundle;

  const lacking = unservedUnder(settings);
  const unserved = new UnservedUses(bundle, lacking, namesSyntax);
  const callStackOf = callStackFinder(analysis, code);
  const isLacking = (name: string): boolean =>
    lacking.named(name).length > 0 || settings.rules.guards.has(name);
  // A pattern that is left is named, as what nothing serves is.
  const rules = { ...settings.rules, regExps: undefined };
  const regExps = new RegExpUses(bundle.plainAnalysis, (path) => bundle.tests.isCaught(path));
  const ofCoreJs = new Set<Node>();
  const { findings, surroundingsAt } = findInText(file, parsed, rules, (path) => {
    unserved.visit(path);
    regExps.visit(path);
    if (isCoreJsInstall(path.node)) ofCoreJs.add(moduleAround(path).node);
    for (const name of installedAt(path, analysis, isLacking)) {
      const runsAt = callStackOf(path);
      if (runsAt) audit.installs.push({ name, runsAt });
    }
  });

  for (const use of regExps.found) unserved.addRegExp(use);
  audit.regExpCalls = regExps.calls;

  const sites = findings.flatMap((finding): Found[] => {
    const { path, key, guards } = finding;
    if (finding.action === "guarded") unserved.add(guards[0].needs ?? "", path, key);
    const { action, reason } = review(finding, bundle, settings) ?? {};
    if (!action) return [];
    const [feature, kind] = [labelOf(guards[0]), reason ? "doubtful" : "unguarded"] as const;
    return [
      {
        path,
        key,
        feature,
        kind,
        reason,
        browsers: browsersOf(guards),
        needs: guards.map(({ fullName }) => fullName)
      }
    ];
  });
  const uses = unserved
    .untested()
    .map(
      ({
        path,
        key,
        lacking: { fullName, kind, browsers, isServable },
        isServed,
        travel
      }): Found => {
        const fix =
          kind === "regexp" || kind === "syntax" ? kind : isServable ? "beyondStrings" : "polyfill";
        return {
          path,
          key,
          feature: fullName,
          kind: "unserved",
          fix,
          browsers,
          needs: [fullName.replace("new ", "")],
          travel,
          canBeRewritten: !isServed && settings.rules.regExps?.features.has(fullName)
        };
      }
    );

  const positionAt = positionFinder(code, file.origin);
  const isAllIgnored = isIgnoredFile(parsed, code);
  for (const { path, key, ...problem } of [...sites, ...uses].sort(
    (one, other) => one.key.start - other.key.start
  )) {
    // core-js looks at what the engine has before it installs its own.
    if (ofCoreJs.size > 0 && (problem.reason === DOUBTS.installed || isWithin(path, ofCoreJs)))
      continue;
    const isIgnored = isAllIgnored || surroundingsAt(path).ignored;
    audit.problems.push({
      ...problem,
      ...positionAt(key.start),
      isIgnored,
      runsAt: callStackOf(path)
    });
  }
  return audit;
}

/** The function that a call is in, or the call itself at the top of a file. */
function moduleAround(call: Path): Path {
  let path = call.parent;
  while (path && !isFunction(path.node)) path = path.parent;
  return path && path.node.end - path.node.start < LONGEST_MODULE ? path : call;
}
