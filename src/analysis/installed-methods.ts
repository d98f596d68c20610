// Finds a file's own polyfills. Such a file must see what the engine has, or it would not install them.
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import { DEFINERS } from "../catalogue/names.js";
import {
  type Call,
  type ChildKeys,
  hasCodeInside,
  identifierName,
  isCall,
  isMember,
  isUnary,
  literalText,
  nameOf,
  type Node
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { type Path, walk } from "../syntax/walk.js";
import { addTo } from "../util/add-to.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { globalNamed } from "./globals.js";
import type { Scope } from "./scope.js";
import { useOf } from "./usage.js";
import type { Resolved, Value } from "./value.js";

/** `perhaps`: the file hands the holder to a function or a computed assignment, and names the method. */
export type Installs = (holder: string, name: string) => "surely" | "perhaps" | undefined;

interface Context {
  program: Path;
  childKeys: ChildKeys;
  scopeAt(path: Path): Scope;
  resolve(node: Node, at: Path): Resolved;
  mayHoldName(name: string): (node: Node) => boolean;
}

/** A place that gives an object a property, or takes one away. */
export interface Definition {
  /** None for the global object, as in `name = f`. */
  target?: Node;
  name: string;
  isDeletion: boolean;
}

/** `a.name = f`, `define(a, "name", f)`, `assign(a, { name: f })` and `delete a.name`. */
export function definitionsAt(path: Path, scopeAt: Context["scopeAt"]): Definition[] {
  const { node } = path;
  if (node.type === "Identifier") {
    const isAssigned =
      roleOf(path).is === "written" && path.parent?.node.type === "AssignmentExpression";
    return isAssigned && !scopeAt(path).lookUp(node.name)
      ? [{ name: node.name, isDeletion: false }]
      : [];
  }
  if (isMember(node)) {
    const name = nameOf(node);
    if (name === undefined || useOf(path) !== "write") return [];
    return [{ target: node.object, name, isDeletion: isUnary(roleOf(path).parent.node, "delete") }];
  }
  return isCall(node) ? definitionsByCall(node) : [];
}

function definitionsByCall(node: Call): Definition[] {
  if (node.arguments.length < 2) return [];
  const callee = (identifierName(node.callee) ?? nameOf(node.callee) ?? "").toLowerCase();
  if (!DEFINERS.some((word) => callee.includes(word))) return [];
  const [target, second, third] = node.arguments;
  const names =
    second.type === "ObjectExpression"
      ? second.properties.map(nameOf)
      : [third && literalText(second)];
  return names.flatMap((name) => (name ? { target, name, isDeletion: false } : []));
}

export function installFinder({
  program,
  childKeys,
  scopeAt,
  resolve,
  mayHoldName
}: Context): Installs {
  const globalsIn = (node: Node | undefined, at: Path): Value[] =>
    (node ? resolve(node, at) : globalNamed(GLOBAL_OBJECT)).values.filter(
      ({ type }) => type === "global"
    );

  const spelledOut = memoize((mayHold: (node: Node) => boolean) => {
    const definitions = new Map<string, (Definition & { at: Path })[]>();
    const named = new Set<string | undefined>();
    function visit(at: Path): boolean {
      const { node, parent } = at;
      for (const definition of definitionsAt(at, scopeAt))
        addTo(definitions, definition.name, { ...definition, at });
      if (parent?.node.type === "ObjectExpression") named.add(nameOf(node));
      else if (!parent || !isMember(parent.node)) named.add(literalText(node));
      return true;
    }
    walk(program, childKeys, visit, mayHold);
    return { definitions, named };
  });

  const handedOver = once(() => {
    const holders = new Set<string | undefined>();
    function visit(path: Path): boolean {
      const target = handedOverAt(path);
      if (target) for (const { name } of globalsIn(target, path)) holders.add(name);
      return true;
    }
    walk(program, childKeys, visit, hasCodeInside);
    return holders;
  });

  function installs(holder: string, name: string): ReturnType<Installs> {
    const { definitions, named } = spelledOut(mayHoldName(name));
    const own = (definitions.get(name) ?? []).flatMap(({ target, at, isDeletion }) =>
      globalsIn(target, at).flatMap((value) =>
        value.name === holder ? { ...value, isDeletion } : []
      )
    );
    // What a file takes away, it only puts back.
    if (own.some(({ isDeletion }) => isDeletion)) return undefined;
    if (own.length > 0) return own.some(({ isGuess }) => !isGuess) ? "surely" : "perhaps";
    const isNamed = named.has(name) || definitions.has(name);
    return isNamed && handedOver().has(holder) ? "perhaps" : undefined;
  }

  const byHolder = memoize((holder: string) => memoize((name: string) => installs(holder, name)));
  return (holder, name) => byHolder(holder)(name);
}

/** The `a` of `f(a, b)` and of `a[key] = f`. */
function handedOverAt(path: Path): Node | undefined {
  const { node } = path;
  if (isCall(node)) return node.arguments.length > 1 ? node.arguments[0] : undefined;
  const isComputed = isMember(node) && nameOf(node) === undefined;
  return isComputed && roleOf(path).is === "written" ? node.object : undefined;
}
