import type { NodePath, types } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import { nestingOf } from "../../plan/nesting.js";
import type { Plan } from "../../plan/plan-rewrites.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { inherited, type Path } from "../../syntax/walk.js";
import { Builder } from "./builder.js";
import { buildStatements } from "./insert-prelude.js";
import { lowerChain } from "./lower-chain.js";

/** Rewrites the tree, and returns the paths of the new uses of the prelude's names. */
export function applyRewrites(
  api: BabelAPI,
  program: NodePath<types.Program>,
  plan: Plan,
  prelude: Prelude
): NodePath<types.Identifier>[] {
  const { types: t, template } = api;
  const build = new Builder(t, prelude);
  // `get` makes a path for every item of a list, so each list is asked for once.
  const lists = new Map<unknown, NodePath[]>();
  const toNodePath = inherited<NodePath>(({ key, index }, parent) => {
    if (!parent) return program;
    if (index < 0) return parent.get(key) as NodePath;
    const list: unknown = Reflect.get(parent.node, key);
    if (!lists.has(list)) lists.set(list, parent.get(key) as NodePath[]);
    return (lists.get(list) as NodePath[])[index];
  });

  // A script may have a variable named `package` or `await`.
  const asInFile = {
    sourceType: program.node.sourceType,
    allowAwaitOutsideFunction: false,
    allowYieldOutsideFunction: false
  };
  const references: NodePath<types.Identifier>[] = [];
  const enclosing = plan.enclosures.map(
    ({ parent }) => toNodePath(parent as Path).node as types.Function
  );
  /** Breadth first, as the identifiers just made are near the top. */
  const collect = (replaced: NodePath): void => {
    const pending: NodePath[] = [replaced];
    for (let path = pending.shift(); path && build.made.size > 0; path = pending.shift()) {
      if (build.made.delete(path.node)) references.push(path as NodePath<types.Identifier>);
      for (const key of t.VISITOR_KEYS[path.type]) {
        const children = path.get(key) as NodePath | NodePath[];
        for (const child of Array.isArray(children) ? children : [children])
          if (child.node) pending.push(child);
        // Nearly always the callee is all that was made, and the receiver needs no path.
        if (build.made.size === 1 && build.made.has(pending[0]?.node)) break;
      }
    }
  };

  // From the inside out, so that each path still leads to its node when its turn comes.
  for (const rewrite of plan.rewrites.toSorted((one, other) => nestingOf(other) - nestingOf(one))) {
    const path = toNodePath((rewrite.kind === "chain" && rewrite.deletion) || rewrite.target);
    const value = path.node as types.Expression;
    if (rewrite.kind === "pure") {
      t.addComment(value, "leading", "#__PURE__");
      continue;
    }
    let replacement;
    if (rewrite.kind === "chain") replacement = lowerChain(rewrite, build);
    else if (rewrite.kind === "literal") replacement = build.literal(rewrite);
    else if (rewrite.kind === "bring") replacement = build.bring(value, rewrite);
    else if (rewrite.kind === "rename") {
      replacement = build.call(rewrite.slug, []);
      if (path.parentPath?.isObjectProperty()) path.parentPath.node.shorthand = false;
    } else if (rewrite.kind === "shortcut") {
      const [test, known] = [rewrite.test, rewrite.value].map((code) =>
        template.expression.ast(code, asInFile)
      );
      replacement = t.conditionalExpression(test, known, value);
    } else if (rewrite.asView) replacement = build.view(value, rewrite.guards);
    else replacement = build.guard(value, rewrite.guards);
    path.replaceWith(
      plan.opensNew(rewrite.target) ? t.parenthesizedExpression(replacement) : replacement
    );
    collect(path);
  }
  for (const owner of enclosing)
    t.ensureBlock(owner).body.unshift(...buildStatements(api, { ...prelude, imports: [] }));
  return references;
}
