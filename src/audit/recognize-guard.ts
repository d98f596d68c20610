// What makes a guard keeps its shape under any minifier: those functions read `arguments`, so none
// is inlined, and what they are given spells the method's name.
import { toSlug } from "../catalogue/guard-names.js";
import {
  type Call,
  isCall,
  isFunction,
  isMember,
  literalText,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { type Follow, type Outcome, type Place, textOf } from "./unit.js";

/** The guard that this call makes, if it makes one. */
export function guardMadeBy(call: Call, place: Place, follow: Follow): Outcome | undefined {
  const [first, second, third] = call.arguments;
  if (!second) return undefined;
  function ifItCalls(mark: RegExp, slug: string): Outcome | undefined {
    const makers = follow({ ...place, node: call.callee }, []);
    return makers.some((maker) => mark.test(textOf(maker)))
      ? { kind: "guard", slug }
      : makers.find(({ kind }) => kind === "lost");
  }
  function readBy(node: Node): string | undefined {
    const [reader] = /Function|Identifier|Paren/.test(node.type)
      ? follow({ ...place, node }, [])
      : [];
    return reader?.kind === "function" ? propertyReadBy(reader.node) : undefined;
  }

  const name = literalText(first);
  if (name === undefined) {
    const own = third ? undefined : readBy(second);
    return own === "raw" || own === "fromCodePoint"
      ? ifItCalls(/\bString\b/, toSlug(own))
      : undefined;
  }
  if (third) return readBy(third) === name ? ifItCalls(/\bString\b/, toSlug(name)) : undefined;
  return name === "at" || name === "includes"
    ? ifItCalls(/\bInt8Array\b/, `array-${name}`)
    : undefined;
}

/** `name`, for `function (owner) { return owner.name }`. */
function propertyReadBy(reader: Node): string | undefined {
  if (!isFunction(reader) || reader.params.length !== 1) return undefined;
  const { body } = reader;
  const last = body.type === "BlockStatement" ? body.body.at(-1) : undefined;
  const value = last?.type === "ReturnStatement" ? last.argument : body;
  return value ? nameOf(unwrap(value)) : undefined;
}

/** The slug of the guard that `helpers().withAt` reads from inline helpers. */
export function inlineGuardAt(place: Place, follow: Follow): string | undefined {
  const { node } = place;
  const name = nameOf(node) ?? "";
  const owner = isMember(node) && /^with[A-Z]/.test(name) ? unwrap(node.object) : undefined;
  if (!owner || !isCall(owner)) return undefined;
  const holds = follow({ ...place, node: owner.callee }, []).some((outcome) =>
    /\bguards\b[^]*\bwith[A-Z]/.test(textOf(outcome))
  );
  return holds ? toSlug(name).replace("with-", "") : undefined;
}
