// The one reader of what ships. `check` and every bundler's summary call it for each finished file.
import { auditTree } from "../audit/audit-tree.js";
import { evaluatedModuleAt } from "../audit/evaluated-modules.js";
import { callStackFinder } from "../audit/load-order.js";
import {
  type Audit,
  type AuditRequest,
  emptyAudit,
  joinAudits,
  runningAt
} from "../audit/problem.js";
import { wordsAround } from "../audit/words.js";
import { SYNTAX_TO_NAME } from "../catalogue/syntax.js";
import type { Settings } from "../config/settings.js";
import { findForAudit } from "../parse/audit-search.js";
import { positionFinder } from "../parse/positions.js";
import type { SourceFile } from "../parse/source-file.js";
import { isWithin, type Path } from "../syntax/walk.js";
import { StringPonyfillsError } from "../util/error.js";
import { findInText, isIgnoredFile, type Parse, parseText } from "./find-in-text.js";

export function auditText(
  file: SourceFile,
  settings: Settings,
  request: AuditRequest,
  parse: Parse
): Audit {
  const { code } = file;
  const mentions = findForAudit(code, settings, SYNTAX_TO_NAME[request.syntax]);
  if (mentions.length === 0) return emptyAudit();
  const text = parseText(file, mentions, parse, { isForAudit: true });
  const visited: Path[] = [];
  // A regular expression that is left is named, as what nothing serves is.
  const rules = { ...settings.rules, regExps: undefined };
  const found = findInText(file, text, rules, (path) => visited.push(path));

  const evaluations = visited.filter(({ node }) => evaluatedModuleAt(node) !== undefined);
  const evaluated = new Set(evaluations.map(({ node }) => node));
  const outside = visited.filter((path) => !isWithin(path, evaluated));
  const { problems, ...facts } = auditTree(found, outside, settings, request);

  const isAllIgnored = isIgnoredFile(text, code);
  const positionAt = positionFinder(code, file.origin);
  const placed = problems
    .sort((one, other) => one.key.start - other.key.start)
    .map(({ key, ...problem }) => ({
      ...problem,
      ...positionAt(key.start),
      words: wordsAround(code, key.start),
      isIgnored: isAllIgnored || problem.isIgnored
    }));

  const callStackOf = callStackFinder(found.file);
  const positionOfCall = positionFinder(code, file.origin);
  const modules = evaluations.map((call) => {
    const inner = auditEvaluated({ ...file, code: evaluatedModuleAt(call.node) as string });
    const position = positionOfCall(call.node.start);
    const moved = inner.problems.map((problem) => ({ ...problem, ...position }));
    return runningAt(callStackOf(call), { ...inner, problems: moved });
  });
  return joinAudits([{ ...facts, problems: placed }, ...modules]);

  /** A text that does not parse throws in every engine, and is no matter of the targets. */
  function auditEvaluated(module: SourceFile): Audit {
    try {
      return auditText({ ...module, masked: undefined }, settings, request, parse);
    } catch (error) {
      if (error instanceof StringPonyfillsError && error.position) return emptyAudit();
      throw error;
    }
  }
}
