// The one reader of what ships. `check` and every bundler's summary call it for each finished file.
import { auditTree } from "../audit/audit-tree.js";
import { evaluatedModuleAt } from "../audit/evaluated-modules.js";
import { ignoreComment } from "../audit/excuses/ignore-comment.js";
import { callStackFinder } from "../audit/load-order.js";
import { type Audit, type AuditRequest, emptyAudit, joinAudits, runningAt } from "../audit/use.js";
import { textAround } from "../audit/words.js";
import { SYNTAX } from "../catalogue/syntax.js";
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
  const mentions = findForAudit(code, settings, request.isUncompiled ? [] : Object.keys(SYNTAX));
  if (mentions.length === 0) return emptyAudit();
  const text = parseText(file, mentions, parse, { isForAudit: true });
  const visited: Path[] = [];
  // A regular expression that is left is named, as what nothing serves is.
  const rules = { ...settings.rules, regExps: undefined };
  const found = findInText(file, text, rules, {
    helpers: settings.helpers,
    visit: (path) => visited.push(path)
  });

  const evaluations = visited.filter(({ node }) => evaluatedModuleAt(node) !== undefined);
  const evaluated = new Set(evaluations.map(({ node }) => node));
  const outside = visited.filter((path) => !isWithin(path, evaluated));
  const { uses, ...facts } = auditTree(found, outside, settings, request);

  const isAllIgnored = isIgnoredFile(text, code);
  const positionAt = positionFinder(code, file.origin);
  const placed = uses
    .sort((one, other) => one.offset - other.offset)
    .map(({ offset, ...use }) => ({
      ...use,
      ...positionAt(offset),
      around: textAround(code, offset),
      excuse: isAllIgnored ? ignoreComment.name : use.excuse
    }));

  const callStackOf = callStackFinder(found.file);
  const positionOfCall = positionFinder(code, file.origin);
  const modules = evaluations.map((call) => {
    const inner = auditEvaluated({ ...file, code: evaluatedModuleAt(call.node) as string });
    const position = positionOfCall(call.node.start);
    const moved = inner.uses.map((use) => ({ ...use, ...position }));
    return runningAt(callStackOf(call), { ...inner, uses: moved });
  });
  return joinAudits([{ ...facts, uses: placed }, ...modules]);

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
