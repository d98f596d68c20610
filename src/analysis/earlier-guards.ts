import { toSlug } from "../catalogue/guard-names.js";
import type { BundleKnowledge } from "../rules/types.js";
import {
  identifierName,
  isCall,
  isFunction,
  isIdentifier,
  isMember,
  isNullish,
  literalText,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import type { Scope } from "./scope.js";

/** The function that holds a file's inline helpers. */
export const INLINE_RUNTIME = /^(mock)?_stringPonyfills/;

const GUARD_PATH =
  /(?:(?:^|\/)string-ponyfills|\/dist\/(?:esm|cjs)\/polyfills)\/guards\/([\w-]+)(?:\.js)?$/;
const MOST_STEPS = 8;
const MOST_WRITES = 32;

export interface Earlier {
  /** With `undecided` for a call that may be a guard's. */
  slugs: string[];
  inner: Node;
}

export const guardInPath = (specifier: string): string | undefined =>
  GUARD_PATH.exec(specifier)?.[1];

/** The guards that an earlier run has put around a receiver, and what is inside them. */
export function earlierGuards(
  receiver: Node,
  scope: Scope,
  bundle?: BundleKnowledge,
  steps = MOST_STEPS
): Earlier {
  const node = unwrap(receiver);
  const none = { slugs: [], inner: receiver };
  const within = (inner: Node, at = scope): Earlier => earlierGuards(inner, at, bundle, steps - 1);
  const ifGuarded = (earlier: Earlier): Earlier => (earlier.slugs.length > 0 ? earlier : none);
  if (steps === 0) return none;
  if (isCall(node) && node.arguments.length > 0) {
    const slug =
      slugOf(node.callee, scope, MOST_STEPS) ??
      (node.arguments.length === 1 ? bundle?.guardOf(node.callee, scope) : undefined);
    if (slug === undefined) return none;
    const { slugs, inner } = within(node.arguments[0]);
    return { slugs: [slug, ...slugs], inner };
  }
  if (node.type === "AssignmentExpression" && node.operator === "=")
    return ifGuarded(within(node.right));
  if (node.type === "SequenceExpression")
    return ifGuarded(within(node.expressions[node.expressions.length - 1]));

  // A compiler keeps the guarded receiver of an optional call, or of a spread, in a temporary.
  const binding = bundle && node.type === "Identifier" ? scope.lookUp(node.name) : undefined;
  if (!binding || node.type !== "Identifier") return none;
  const values = (binding.scope.writesTo(node.name) ?? [])
    .slice(0, MOST_WRITES)
    .map((write) => (steps === MOST_STEPS ? within(write.node, scope.scopeAt(write)).slugs : []));
  if (binding.init && !isNullish(binding.init))
    values.push(within(binding.init, binding.scope).slugs);
  const isParameter = isFunction(binding.scope.path.node);
  const slugs = [...new Set(values.flat())].filter((slug) => slug !== "undecided");
  const isSure =
    !isParameter &&
    values.length < MOST_WRITES &&
    values.every((one) => one.length > 0 && String(one) === String(values[0]));
  if (slugs.length === 0) return none;
  return { slugs: isSure ? values[0] : ["undecided"], inner: receiver };
}

/** Follows an import, a `require`, or what a compiler made of either, to the guard's name. */
function slugOf(wrapped: Node, scope: Scope, steps: number): string | undefined {
  if (steps === 0) return undefined;
  const node = unwrap(wrapped);
  if (node.type === "Identifier") {
    const binding = scope.lookUp(node.name);
    if (binding?.init) return slugOf(binding.init, binding.scope, steps - 1);
    return guardInPath(binding?.source ?? "");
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
    ? guardInPath(literalText(node.arguments[0]) ?? "")
    : slugOf(node.arguments[0], scope, steps - 1);
}
