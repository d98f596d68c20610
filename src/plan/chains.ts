import { IDENTITY } from "../catalogue/guard-names.js";
import type { Constants, ModuleFacts } from "../config/module-facts.js";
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
export function planChains(guarded: Map<Path, Guard[]>, facts: ModuleFacts): Rewrite[] {
  const guardsOf = new Map([...guarded].map(([{ node }, guards]) => [node, guards]));
  const rootOf = inherited<Path>((path, parentRoot) => {
    const parent = path.parent?.node;
    const continues = parent && before(parent) === path.node && isLinkOf(parent, path.node);
    return continues ? (parentRoot as Path) : path;
  });

  const chains = new Map<Node, Chain>();
  const rewrites: Rewrite[] = [];
  function plan(root: Path, keepsThis: boolean): void {
    const links = withoutDefinedStart(root, linksOf(root.node, guardsOf), facts.constants ?? {});
    const isLowered = hasSiteAfterOptional(links) || links.some(({ lowered }) => lowered);
    if (!isLowered && !keepsThis) return;

    const { is } = roleOf(root);
    // `(a?.b.trim)()` passes `this`, and a conditional expression would not.
    if (keepsThis || is === "callee" || is === "tag") bindCallee(links, links.length);
    const baseKeepsThis = lowerLinks(links);
    captureTemporaries(links);
    chains.set(root.node, chainOf(root, links, facts));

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
  }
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

/** What `define` replaces, as in `process.env?.MODE`, must stay in one piece, unless a site is in it. */
function withoutDefinedStart(root: Path, links: Link[], constants: Constants): Link[] {
  const defined = dottedPathsFrom(baseOf(root, links)).findLast(({ text }) =>
    Object.hasOwn(constants, text)
  );
  const definedLinks = links.findIndex(({ node }) => node === defined?.path.node) + 1;
  const hasSite = links.slice(0, definedLinks).some(({ guards }) => guards.length > 0);
  return hasSite ? links : links.slice(definedLinks);
}

function chainOf(root: Path, links: Link[], { countsBranches }: ModuleFacts): Chain {
  const { parent } = roleOf(root);
  const deletion = isUnary(parent.node, "delete") ? parent : undefined;
  const asCalls = !deletion && canBeCalls(links) && (countsBranches || opensExport(root));
  return { kind: "chain", target: root, links, deletion, asCalls };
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
  let sites = 0;
  for (let node = root; ; node = before(node)) {
    const guards = guardsOf.get(node) ?? [];
    if (guards.length > 0) sites++;
    const lowered = guards.length > 0 && sites % MOST_NESTED_GUARDS === 0;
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
  let place = index - 1;
  while (place >= 0 && isTransparent(links[place].node)) place--;
  if (place < 0) return false;
  links[place].bound = isMember(links[place].node);
  return true;
}

function baseOf(root: Path, links: Link[]): Path {
  let path = links.reduceRight(
    (outer, { node }) => childPath(outer, beforeKey(node) as string),
    root
  );
  while (isTransparent(path.node)) path = childPath(path, "expression");
  return path;
}
