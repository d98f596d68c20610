import type { NodePath, types } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import type { ModuleFacts } from "../../config/module-facts.js";
import { rulesForFile } from "../../config/rules-for-file.js";
import type { Settings } from "../../config/settings.js";
import { applyRewrites } from "../../emit/babel/apply-rewrites.js";
import { insertPrelude } from "../../emit/babel/insert-prelude.js";
import { planPrelude } from "../../plan/prelude/plan-prelude.js";
import type { Importer } from "../../plan/prelude/specifiers.js";
import { findSites } from "../../rules/find-sites.js";
import type { Site } from "../../rules/types.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../../syntax/comments.js";
import type { Block, Node } from "../../syntax/node.js";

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
  if (!rules || comments.some(({ value }) => ignoresFile(value))) return [];

  const found = findSites(
    {
      program: program.node as unknown as Block,
      childKeys: api.types.VISITOR_KEYS,
      facts: importer,
      followsIgnoreComment: (node) =>
        comments.length > 0 &&
        (asBabelNode(node).leadingComments ?? []).some(({ value }) => ignoresNext(value))
    },
    rules
  );

  if (found.rewrites.length > 0) {
    const { scope } = program;
    const isTaken = (name: string): boolean =>
      scope.hasReference(name) ||
      scope.hasGlobal(name) ||
      scope.hasOwnBinding(name) ||
      scope.hasUid(name);
    const prelude = planPrelude(found, settings, importer, isTaken);
    const references = applyRewrites(api, program, found, prelude);
    insertPrelude(api, program, prelude, references);
  }

  return found.findings.map(({ key, ...site }) => {
    // Code that another plugin made has no position.
    const { line, column } = asBabelNode(key).loc?.start ?? { line: 1, column: 0 };
    return { ...site, line, column: column + 1 };
  });
}
