import { IDENTITY } from "../catalogue/guard-names.js";
import type { ModuleFacts } from "../config/module-facts.js";
import type { Guard } from "../config/rules.js";
import {
  childAt,
  dottedPath,
  isCall,
  isFunction,
  isMember,
  isOptionalLink,
  isTransparent,
  isUnary,
  type Node
} from "../syntax/node.js";
import { directRoleOf, dottedPathsFrom, roleOf } from "../syntax/role.js";
import { childPath, inherited, type Path } from "../syntax/walk.js";
import type { Chain, Link, Rewrite } from "./rewrite.js";

/** Guards nest, and Babel's printer overflows its stack at a few hundred. A chain is cut after this many. */
const MOST_NESTED_GUARDS = 50;

/** The field of a link that holds all that comes before it. */
export function beforeKey(node: Node): "object" | "callee" | "expression" | undefined {
  if (isMember(node)) return "object";
  if (isCall(node)) return "callee";
  const isAssertion =
    node.type === "TSNonNullExpression" || node.type === "TSInstantiationExpression";
  return isAssertion ? "expression" : undefined;
}

export function before(link: Node): Node {
  return childAt(link, beforeKey(link) as string) as Node;
}

/** Turns guarded member accesses into rewrites, lowering the optional links in their way. */
export function planChains(
  guarded: Map<Path, Guard[]>,
  { countsBranches = false, constants = {} }: ModuleFacts
): Rewrite[] {
  const guardsOf = new Map([...guarded].map(([{ node }, guards]) => [node, guards]));
  const rootOf = inherited<Path>((path, parentRoot) => {
    const parent = path.parent?.node;
    const continues = parent && before(parent) === path.node && isLinkOf(parent, path.node);
    return continues ? (parentRoot as Path) : path;
  });

  const chains = new Map<Node, Chain>();
  const rewrites: Rewrite[] = [];
  const plan = (root: Path, keepsThis: boolean): void => {
    const all = linksOf(root.node, guardsOf);
    // What `define` replaces, as in `process.env?.MODE`, must stay in one piece.
    const defined = dottedPathsFrom(baseOf(root, all)).findLast(({ text }) =>
      Object.hasOwn(constants, text)
    );
    const first = all.findIndex(({ node }) => node === defined?.path.node) + 1;
    const links = all.slice(0, first).some(({ guards }) => guards.length > 0)
      ? all
      : all.slice(first);
    const isLowered = hasSiteAfterOptional(links) || links.some(({ lowered }) => lowered);
    if (!isLowered && !keepsThis) return;

    const role = roleOf(root);
    // `(a?.b.trim)()` passes `this`, and a conditional expression would not.
    if (keepsThis || role.is === "callee" || role.is === "tag") bindCallee(links, links.length);
    const baseKeepsThis = lowerLinks(links);
    captureTemporaries(links);
    const isDeleted = isUnary(role.parent.node, "delete");
    chains.set(root.node, {
      kind: "chain",
      target: root,
      links,
      deletion: isDeleted ? role.parent : undefined,
      asCalls: !isDeleted && canBeCalls(links) && (countsBranches || opensExport(root))
    });

    const base = baseOf(root, links);
    if (baseKeepsThis && isMember(base.node)) plan(base, true);
    // An anonymous function would be named after the temporary.
    if (isFunction(base.node) || base.node.type === "ClassExpression")
      rewrites.push({
        kind: "wrap",
        target: base,
        guards: [{ name: "", slug: IDENTITY }],
        asView: false
      });
  };
  // Outer chains come first, so one that was planned to keep `this` is not planned again.
  for (const root of new Set([...guarded.keys()].map(rootOf))) {
    if (!chains.has(root.node)) plan(root, false);
  }

  for (const [member, guards] of guarded) {
    if (chains.has(rootOf(member).node)) continue;
    rewrites.push({ kind: "wrap", target: childPath(member, "object"), guards, asView: false });
  }
  return [...chains.values(), ...rewrites];
}

function canBeCalls(links: Link[]): boolean {
  const lowered = links.filter((link) => link.lowered);
  return lowered.length < MOST_NESTED_GUARDS && lowered.every(({ node }) => isOptionalLink(node));
}

/** Node takes `name` in `module.exports = { name: value }` for an export only if a word follows. */
function opensExport(path: Path): boolean {
  const { start } = path.node;
  while (path.parent?.node.start === start) path = path.parent;
  const role = directRoleOf(path);
  const ofObject = role.is === "property value" ? roleOf(role.parent.parent as Path) : undefined;
  return (
    ofObject?.is === "assigned" && dottedPath(ofObject.parent.node.left)?.text === "module.exports"
  );
}

/** ESTree ends a chain with a node for the parentheses. Babel notes them, or changes the type. */
function isLinkOf(parent: Node, child: Node): boolean {
  if (!beforeKey(child) || child.extra?.parenthesized) return false;
  return (
    !child.type.startsWith("Optional") ||
    parent.type.startsWith("Optional") ||
    isTransparent(parent)
  );
}

function linksOf(root: Node, guardsOf: Map<Node, Guard[]>): Link[] {
  const links: Link[] = [];
  for (let node = root, guarded = 0; ; node = before(node)) {
    const guards = guardsOf.get(node) ?? [];
    const lowered = guards.length > 0 && ++guarded % MOST_NESTED_GUARDS === 0;
    links.push({ node, lowered, guards, bound: false, captures: false });
    if (!isLinkOf(node, before(node))) return links.reverse();
  }
}

function hasSiteAfterOptional(links: Link[]): boolean {
  const first = links.findIndex(({ node }) => isOptionalLink(node));
  return (
    first >= 0 &&
    links.slice(first).some(({ node, guards }) => !isOptionalLink(node) && guards.length > 0)
  );
}

/**
 * A guard needs the value before its link, so the nearest optional link before that is lowered.
 * Returns whether a lowered call has its callee in the chain's base, as `(a.f)?.().trim()` has.
 */
function lowerLinks(links: Link[]): boolean {
  let baseKeepsThis = false;
  let valueNeeded = false;
  for (let index = links.length - 1; index >= 0; index--) {
    const link = links[index];
    if (isOptionalLink(link.node)) {
      link.lowered ||= valueNeeded;
      valueNeeded = false;
      if (link.lowered && isCall(link.node) && !bindCallee(links, index)) baseKeepsThis = true;
    } else if (link.guards.length > 0 || link.bound) {
      valueNeeded = true;
    }
  }
  return baseKeepsThis;
}

/** A bare temporary is safe only before a name that is read at once, and not called. */
function captureTemporaries(links: Link[]): void {
  const steps = links.filter(({ node }) => !isTransparent(node));
  steps.forEach((link, index) => {
    const { node, lowered, guards, bound } = link;
    const next = steps[index + 1];
    const isCalled = !bound && next !== undefined && isCall(next.node);
    const isReadAtOnce = isMember(node) && !node.computed && !isCalled;
    link.captures = (bound || (lowered && guards.length === 0)) && !isReadAtOnce;
  });
}

/** Binds the callee of a call at `index` if it is a member access. False if it is no link. */
function bindCallee(links: Link[], index: number): boolean {
  while (--index >= 0 && isTransparent(links[index].node));
  if (index >= 0) links[index].bound = isMember(links[index].node);
  return index >= 0;
}

function baseOf(root: Path, links: Link[]): Path {
  let path = links.reduceRight(
    (outer, { node }) => childPath(outer, beforeKey(node) as string),
    root
  );
  while (isTransparent(path.node)) path = childPath(path, "expression");
  return path;
}
