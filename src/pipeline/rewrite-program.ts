import type { NodePath, types } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import { analyzeFile } from "../analysis/analyze-file.js";
import type { ModuleFacts } from "../config/module-facts.js";
import { rulesForFile, type Settings } from "../config/settings.js";
import { applyRewrites } from "../emit/babel/apply-rewrites.js";
import { insertPrelude } from "../emit/babel/insert-prelude.js";
import { isEmpty, planRewrites } from "../plan/plan-rewrites.js";
import { planPrelude } from "../plan/prelude/plan-prelude.js";
import type { Importer } from "../plan/prelude/specifiers.js";
import { findSites } from "../rules/find-sites.js";
import { type Site, toSite } from "../rules/site.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../syntax/comments.js";
import { nodesMentioning } from "../syntax/mentioning-nodes.js";
import { type Block, hasCodeInside, type Node } from "../syntax/node.js";
import { canImportGuards } from "../plan/prelude/choose-loading.js";

const asBabelNode = (node: Node): types.Node => node as unknown as types.Node;

export function rewriteProgram(
  api: BabelAPI,
  program: NodePath<types.Program>,
  importer: Importer & ModuleFacts,
  settings: Settings
): Site[] {
  const { filename } = importer;
  const rules = rulesForFile(settings, filename);
  const comments = ((program.parent as types.File).comments ?? []).filter(({ value }) =>
    value.includes(IGNORE_MARK)
  );
  if (
    !rules ||
    (rules.guards.size === 0 && !rules.regExps) ||
    comments.some(({ value }) => ignoresFile(value))
  )
    return [];

  const root = program.node as unknown as Block;
  const childKeys = api.types.VISITOR_KEYS;
  const { nodes: holders, isQuoted } = nodesMentioning(
    root,
    childKeys,
    rules.guards,
    rules.regExps !== undefined
  );
  if (holders.size === 0) return [];

  const { scope } = program;
  const code = program.hub.getCode() ?? "";
  const mayHoldName = (node: Node): boolean => holders.has(node);
  const mayUse = (name: string): boolean => scope.hasGlobal(name) || scope.hasReference(name);
  const tree = { program: root, childKeys, filename, code, mayUse, mayHoldName: () => mayHoldName };
  const analysis = analyzeFile(tree, { constants: importer.constants });
  const found = findSites(analysis, rules, {
    canImport: () => canImportGuards(importer, settings.helpers, analysis.hints),
    facts: importer,
    // A name in quotes may reach any computed call, through a constant.
    mayHoldSite: isQuoted ? (node) => hasCodeInside(node) || mayHoldName(node) : mayHoldName,
    followsIgnoreComment: (node) =>
      comments.length > 0 &&
      (asBabelNode(node).leadingComments ?? []).some(({ value }) => ignoresNext(value))
  });

  const plan = planRewrites(found, rules, importer);
  if (!isEmpty(plan)) {
    const isTaken = (name: string): boolean =>
      scope.hasReference(name) ||
      scope.hasGlobal(name) ||
      scope.hasOwnBinding(name) ||
      scope.hasUid(name);
    const prelude = planPrelude(plan, settings, importer, isTaken);
    const references = applyRewrites(api, program, plan, prelude);
    insertPrelude(api, program, prelude, references);
  }

  return found.findings.map((finding) => {
    // Code that another plugin made has no position.
    const { line, column } = asBabelNode(finding.key).loc?.start ?? { line: 1, column: 0 };
    return toSite(finding, { line, column: column + 1 });
  });
}
