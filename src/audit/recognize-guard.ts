// What makes a guard keeps its shape under any minifier: those functions read `arguments`, so none
// is inlined, and what they are given spells the method's name.
import { soleValue } from "../analysis/value.js";
import { catalogue } from "../catalogue/built-ins.js";
import { slugOfGuard } from "../catalogue/guard-names.js";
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

/**
 * What the function that makes each owner's guards has in its text. The other owners' guards need
 * no mark: their result is an unknown receiver, on which those statics are no site.
 */
const MAKER_MARKS: Record<string, RegExp> = {
  String: /\barguments\b[^]*\bString\b/,
  Array: /\barguments\b[^]*\b(isArray|Int8Array)\b/,
  Promise: /\barguments\b[^]*\bisPrototypeOf\b/
};

/** The guard that this call makes, if it makes one. */
export function guardMadeBy(call: Call, place: Place, follow: Follow): Outcome | undefined {
  const [first, second, third] = call.arguments;
  if (!second) return undefined;
  const name = literalText(first) ?? (third ? undefined : readBy(second, place));
  const rows = catalogue.filter((row) => row.name === name && row.owner in MAKER_MARKS);
  const makers = rows.length > 0 ? follow({ ...place, node: call.callee }, []) : [];
  const row = rows.findLast(({ owner }) =>
    makers.some((maker) => MAKER_MARKS[owner].test(textOf(maker)))
  );
  return row ? { kind: "guard", slug: row.slug } : makers.find(({ kind }) => kind === "lost");
}

function readBy(node: Node, { scope, unit }: Place): string | undefined {
  const origin = /Function|Identifier|Paren/.test(node.type)
    ? soleValue(unit.resolver.resolve(node, scope))?.origin
    : undefined;
  return origin && "node" in origin ? propertyReadBy(origin.node) : undefined;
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
  return holds ? slugOfGuard(name) : undefined;
}
