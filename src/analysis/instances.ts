// Which built-in a value is an instance of. These are guesses, so they only decide what is named.
import { GLOBAL_OBJECT, nameIn } from "../catalogue/built-ins.js";
import { RETURNS } from "../catalogue/features.js";
import { isCall, isFunction, isMember, nameOf, type Node, unwrap } from "../syntax/node.js";
import type { Resolver } from "./resolver.js";
import { directMakerOf, holderIn, type Place, type Resolved } from "./value.js";

/** Past this many calls in a chain, the value is no known instance, and only a distinctive method is named. */
const MOST_HOPS = 8;

/** In `RETURNS`, it stands for any owner. */
const ANY_OWNER = "*";

const holdersByMaker = new WeakMap<Node, string[]>();

/** The dotted paths of the objects on which a value finds its built-ins: "" for the global object. */
export function builtInHoldersOf(
  { values }: Resolved,
  resolver: Resolver,
  hops = MOST_HOPS
): string[] {
  return values.flatMap((value) => {
    if (value.isGuess) return [];
    if (value.type === "global") return holdersOfGlobal(value.name ?? "");
    const maker = value.type === "unknown" && hops > 0 ? directMakerOf(value) : undefined;
    if (!maker) return holderIn(value) ?? [];
    if (!holdersByMaker.has(maker.node)) {
      // A value that is made of itself adds nothing new.
      holdersByMaker.set(maker.node, []);
      holdersByMaker.set(maker.node, [...new Set(holdersOfResult(maker, resolver, hops - 1))]);
    }
    return holdersByMaker.get(maker.node) as string[];
  });
}

/** `crypto` has its built-ins itself, and is an instance of `Crypto` too. */
function holdersOfGlobal(name: string): string[] {
  const onAnyOwner = name.includes(".") ? `${ANY_OWNER}.${nameIn(name)}` : name;
  return [name === GLOBAL_OBJECT ? "" : name, ...prototypesGivenBy([name, onAnyOwner])];
}

/** For what a `new`, a call or a member access gives. */
function holdersOfResult({ node, scope }: Place, resolver: Resolver, hops: number): string[] {
  const holdersOfPart = (part: Node): string[] =>
    builtInHoldersOf(resolver.resolve(part, scope), resolver, hops);
  if (node.type === "NewExpression")
    return holdersOfPart(node.callee).map((name) => `${name}.prototype`);
  const callee = isCall(node) ? unwrap(node.callee) : node;
  if (isCall(node) && callee.type === "Identifier") {
    const declared = scope.lookUp(callee.name)?.declarations[0].init;
    if (!scope.lookUp(callee.name)) return prototypesGivenBy([`${callee.name}()`]);
    return declared && isSyncGenerator(declared) ? ["Iterator.prototype"] : [];
  }
  if (!isMember(callee)) return [];
  const name = nameOf(callee);
  const builtIns = [ANY_OWNER, ...holdersOfPart(callee.object)].map((one) => `${one}.${name}`);
  if (isCall(node)) builtIns.push(`${ANY_OWNER}.${name}(${"_".repeat(node.arguments.length)})`);
  return prototypesGivenBy(builtIns);
}

const isSyncGenerator = (node: Node): boolean =>
  isFunction(node) && node.generator === true && !node.async;

const prototypesGivenBy = (builtIns: string[]): string[] =>
  builtIns.flatMap((name) => (Object.hasOwn(RETURNS, name) ? `${RETURNS[name]}.prototype` : []));
