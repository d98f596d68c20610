// The text of an argument of `RegExp`, as far as the file shows it.
import type { Resolver } from "../analysis/resolver.js";
import type { Scope } from "../analysis/scope.js";
import { MARKS } from "../catalogue/marks.js";
import { isCall, isMember, literalText, nameOf, type Node, regExpOf } from "../syntax/node.js";
import type { RegExpText } from "./regexp-features.js";

type Template = Extract<Node, { type: "TemplateLiteral" }>;

/** Stands for a part that is only known when the program runs. */
export const UNKNOWN_PART = "\ufffd";

/** Past this many parts the rest is unknown, so the call is guarded and gets no fallback. */
const MOST_PARTS = 200;

/** A literal, or the call that has taken its place. */
export function regExpTextOf(node: Node): RegExpText | undefined {
  const literal = regExpOf(node);
  if (literal) return { source: literal.pattern, flags: literal.flags };
  if (!isCall(node) || nameOf(node.callee) !== MARKS.literal) return undefined;
  const [source, flags] = node.arguments.slice(0, 2).map(literalText);
  return source === undefined || flags === undefined ? undefined : { source, flags };
}

/** It follows variables without being certain of them, so no guard may be left out for what it gives. */
export function knownTextOf(start: Node, startScope: Scope, resolver: Resolver): string {
  let partsLeft = MOST_PARTS;

  /** The expression that made a value, if there is just one. */
  function originOf(node: Node, scope: Scope): { node: Node; scope: Scope } | undefined {
    const { values } = resolver.resolve(node, scope);
    const origin = values.length === 1 ? values[0].origin : undefined;
    return origin && "node" in origin && origin.keys.length === 0 ? origin : undefined;
  }

  function textOfTemplate({ quasis, expressions }: Template, scope: Scope, isRaw: boolean): string {
    const substitutions = ["", ...expressions.map((part) => textOf(part, scope))];
    return quasis
      .map(({ value }, index) => substitutions[index] + (isRaw ? value.raw : value.cooked))
      .join("");
  }

  function textOf(expression: Node, outerScope: Scope): string {
    if (partsLeft-- <= 0) return UNKNOWN_PART;
    const { constant } = resolver.resolve(expression, outerScope);
    if (typeof constant?.value === "string") return constant.value;
    const origin = originOf(expression, outerScope);
    if (!origin) return UNKNOWN_PART;
    const { node, scope } = origin;
    if (node.type === "BinaryExpression" && node.operator === "+")
      return textOf(node.left, scope) + textOf(node.right, scope);
    if (node.type === "TemplateLiteral") return textOfTemplate(node, scope, false);
    if (node.type === "TaggedTemplateExpression" && nameOf(node.tag) === "raw")
      return textOfTemplate(node.quasi as Template, scope, true);
    const member = isMember(node) ? nameOf(node) : undefined;
    const owner = isMember(node) && originOf(node.object, scope);
    if (owner && (member === "source" || member === "flags"))
      return regExpTextOf(owner.node)?.[member] ?? UNKNOWN_PART;
    return literalText(node) ?? regExpTextOf(node)?.source ?? UNKNOWN_PART;
  }

  return textOf(start, startScope);
}
