import { toSlug } from "../methods/slug.js";
import {
  identifierName,
  isCall,
  isIdentifier,
  isMember,
  literalText,
  nameOf,
  type Node,
  unwrap
} from "./node.js";
import type { Scope } from "./scope.js";

/** The function that holds a file's inline helpers. */
export const INLINE_RUNTIME = /^(mock)?_stringPonyfills/;

const GUARD_PATH =
  /(?:(?:^|\/)string-ponyfills|\/dist\/(?:esm|cjs)\/polyfills)\/guards\/([\w-]+)(?:\.js)?$/;
const MOST_STEPS = 8;

/** The guards that an earlier run has put around a receiver, and what is inside them. */
export function earlierGuards(receiver: Node, scope: Scope): { slugs: string[]; inner: Node } {
  const slugs: string[] = [];
  let inner = receiver;
  for (let call = unwrap(inner); isCall(call) && call.arguments.length > 0; call = unwrap(inner)) {
    const slug = slugOf(call.callee, scope, MOST_STEPS);
    if (slug === undefined) break;
    slugs.push(slug);
    inner = call.arguments[0];
  }
  return { slugs, inner };
}

/** Follows an import, a `require`, or what a compiler made of either, to the guard's name. */
function slugOf(wrapped: Node, scope: Scope, steps: number): string | undefined {
  if (steps === 0) return undefined;
  const node = unwrap(wrapped);
  if (node.type === "Identifier") {
    const binding = scope.lookUp(node.name);
    if (binding?.init) return slugOf(binding.init, binding.scope, steps - 1);
    return GUARD_PATH.exec(binding?.source ?? "")?.[1];
  }
  if (node.type === "SequenceExpression") {
    return slugOf(node.expressions[node.expressions.length - 1], scope, steps - 1);
  }
  if (isMember(node)) {
    const name = nameOf(node);
    if (name === "default") return slugOf(node.object, scope, steps - 1);
    const isInline =
      isCall(node.object) && INLINE_RUNTIME.test(identifierName(node.object.callee) ?? "");
    return isInline && name ? toSlug(name).replace("with-", "") : undefined;
  }
  if (!isCall(node) || node.arguments.length === 0) return undefined;
  return isIdentifier(node.callee, "require")
    ? GUARD_PATH.exec(literalText(node.arguments[0]) ?? "")?.[1]
    : slugOf(node.arguments[0], scope, steps - 1);
}
