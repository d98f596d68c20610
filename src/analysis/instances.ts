// Which built-in a value is an instance of. These are guesses, so they only decide what is named.
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import { RETURNS } from "../catalogue/features.js";
import { isCall, isMember, nameOf, type Node, unwrap } from "../syntax/node.js";
import type { Resolver } from "./resolver.js";
import type { Scope } from "./scope.js";
import { holderIn, type Resolved } from "./value.js";

/** Past this many calls in a chain, the value is no known instance, and only a distinctive method is named. */
const MOST_HOPS = 8;

const known = new WeakMap<Node, string[]>();

/** The dotted paths of the objects on which a value finds its built-ins: "" for the global object. */
export function builtInHoldersOf(
  { values }: Resolved,
  resolver: Resolver,
  hops = MOST_HOPS
): string[] {
  const instanceOf = (makers: string[]): string[] =>
    makers.flatMap((maker) => (Object.hasOwn(RETURNS, maker) ? `${RETURNS[maker]}.prototype` : []));

  function madeBy(node: Node, scope: Scope): string[] {
    const of = (part: Node): string[] =>
      builtInHoldersOf(resolver.resolve(part, scope), resolver, hops - 1);
    if (node.type === "NewExpression") return of(node.callee).map((name) => `${name}.prototype`);
    const callee = isCall(node) ? unwrap(node.callee) : node;
    if (isCall(node) && callee.type === "Identifier") {
      const made = scope.lookUp(callee.name)?.declarations[0].init;
      return made && Reflect.get(made, "generator") && !Reflect.get(made, "async")
        ? ["Iterator.prototype"]
        : [];
    }
    if (!isMember(callee)) return [];
    const paths = ["*", ...of(callee.object)].map((holder) => `${holder}.${nameOf(callee)}`);
    const isBare = isCall(node) && node.arguments.length === 0;
    return instanceOf(isBare ? [...paths, `${paths[0]}()`] : paths);
  }

  return values.flatMap((value) => {
    const { type, name = "", isGuess, origin } = value;
    if (isGuess) return [];
    if (type === "global")
      return [
        name === GLOBAL_OBJECT ? "" : name,
        ...instanceOf([name, name.replace(/^.*\./, "*.")])
      ];
    const isMade =
      type === "unknown" && hops > 0 && origin && "node" in origin && origin.keys.length === 0;
    if (!isMade) return holderIn(value) ?? [];
    if (!known.has(origin.node)) {
      // A value that is made of itself adds nothing new.
      known.set(origin.node, []);
      known.set(origin.node, [...new Set(madeBy(origin.node, origin.scope))]);
    }
    return known.get(origin.node) as string[];
  });
}
