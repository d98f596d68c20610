import type { NodePath, types } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import { nestingOf } from "../../plan/nesting.js";
import type { Plan } from "../../plan/plan-rewrites.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import type { Pure, Rewrite } from "../../plan/rewrite.js";
import { inherited, NOT_IN_LIST, type Path } from "../../syntax/walk.js";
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
  const toNodePath = nodePathFinder(program);
  // They are found first, as a rewrite may put another node in a function's place.
  const enclosing = plan.enclosures.map(
    ({ parent }) => toNodePath(parent as Path).node as types.Function
  );

  // A script may have a variable named `package` or `await`.
  const asInFile = {
    sourceType: program.node.sourceType,
    allowAwaitOutsideFunction: false,
    allowYieldOutsideFunction: false
  };
  const parse = (code: string): types.Expression => template.expression.ast(code, asInFile);

  const references: NodePath<types.Identifier>[] = [];
  // From the inside out, so that each path still leads to its node when its turn comes.
  for (const rewrite of plan.rewrites.toSorted((one, other) => nestingOf(other) - nestingOf(one))) {
    const path = toNodePath((rewrite.kind === "chain" && rewrite.deletion) || rewrite.target);
    const value = path.node as types.Expression;
    if (rewrite.kind === "pure") {
      t.addComment(value, "leading", "#__PURE__");
      continue;
    }
    if (rewrite.kind === "rename" && path.parentPath?.isObjectProperty())
      path.parentPath.node.shorthand = false;
    const replacement = replacementFor(rewrite, value, build, parse);
    path.replaceWith(
      plan.opensNew(rewrite.target) ? t.parenthesizedExpression(replacement) : replacement
    );
    references.push(...takeMadeIdentifiers(path, build));
  }
  for (const owner of enclosing)
    t.ensureBlock(owner).body.unshift(...buildStatements(api, { ...prelude, imports: [] }));
  return references;
}

/** Gives Babel's path for each of ours. */
function nodePathFinder(program: NodePath): (path: Path) => NodePath {
  // `get` makes a path for every item of a list, so each list is asked for once.
  const lists = new Map<unknown, NodePath[]>();
  return inherited<NodePath>(({ key, index }, parent) => {
    if (!parent) return program;
    if (index === NOT_IN_LIST) return parent.get(key) as NodePath;
    const list: unknown = Reflect.get(parent.node, key);
    if (!lists.has(list)) lists.set(list, parent.get(key) as NodePath[]);
    return (lists.get(list) as NodePath[])[index];
  });
}

function replacementFor(
  rewrite: Exclude<Rewrite, Pure>,
  value: types.Expression,
  build: Builder,
  parse: (code: string) => types.Expression
): types.Expression {
  switch (rewrite.kind) {
    case "wrap":
      return rewrite.asView
        ? build.view(value, rewrite.guards)
        : build.guard(value, rewrite.guards);
    case "chain":
      return lowerChain(rewrite, build);
    case "literal":
      return build.literal(rewrite);
    case "rename":
      return build.call(rewrite.slug, []);
    case "shortcut":
      return build.t.conditionalExpression(parse(rewrite.test), parse(rewrite.value), value);
  }
}

/** The paths of the identifiers that were just made. They are near the top, so it goes breadth first. */
function takeMadeIdentifiers(
  replaced: NodePath,
  { made, t }: Builder
): NodePath<types.Identifier>[] {
  const found: NodePath<types.Identifier>[] = [];
  const pending = [replaced];
  for (let path = pending.shift(); path && made.size > 0; path = pending.shift()) {
    if (made.has(path.node)) found.push(path as NodePath<types.Identifier>);
    made.delete(path.node);
    for (const key of t.VISITOR_KEYS[path.type]) {
      const children = [path.get(key) as NodePath | NodePath[]].flat();
      for (const child of children) if (child.node) pending.push(child);
      // Nearly always the callee is all that was made, and the receiver needs no path.
      if (made.size === 1 && made.has(pending[0]?.node)) break;
    }
  }
  return found;
}
