// The text of an argument of `RegExp`, as far as the file shows it.
import type { Resolver } from "../analysis/resolver.js";
import type { Scope } from "../analysis/scope.js";
import { directMakerOf, type Place, soleValue } from "../analysis/value.js";
import { MARKS } from "../catalogue/marks.js";
import {
  isCall,
  isMember,
  literalText,
  type Member,
  nameOf,
  type Node,
  regExpOf
} from "../syntax/node.js";
import type { RegExpText } from "./regexp-features.js";

type TemplateNode = Extract<Node, { type: "TemplateLiteral" }>;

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
  function soleMakerOf(node: Node, scope: Scope): Place | undefined {
    const value = soleValue(resolver.resolve(node, scope));
    return value && directMakerOf(value);
  }

  function textOfTemplate(
    { quasis, expressions }: TemplateNode,
    scope: Scope,
    isRaw: boolean
  ): string {
    const substitutions = ["", ...expressions.map((part) => textOf(part, scope))];
    return quasis
      .map(({ value }, index) => substitutions[index] + (isRaw ? value.raw : value.cooked))
      .join("");
  }

  function textOf(expression: Node, scope: Scope): string {
    if (partsLeft === 0) return UNKNOWN_PART;
    partsLeft--;
    const { constant } = resolver.resolve(expression, scope);
    if (typeof constant?.value === "string") return constant.value;
    const maker = soleMakerOf(expression, scope);
    return (maker && textMadeBy(maker)) ?? UNKNOWN_PART;
  }

  /** `regexp.source` or `regexp.flags`, for a literal. */
  function textOfMember(member: Member, scope: Scope): string | undefined {
    const name = nameOf(member);
    if (name !== "source" && name !== "flags") return undefined;
    const owner = soleMakerOf(member.object, scope);
    return owner && regExpTextOf(owner.node)?.[name];
  }

  function textMadeBy({ node, scope }: Place): string | undefined {
    if (node.type === "BinaryExpression" && node.operator === "+")
      return textOf(node.left, scope) + textOf(node.right, scope);
    if (node.type === "TemplateLiteral") return textOfTemplate(node, scope, false);
    if (node.type === "TaggedTemplateExpression" && nameOf(node.tag) === "raw")
      return textOfTemplate(node.quasi as TemplateNode, scope, true);
    if (isMember(node)) return textOfMember(node, scope);
    return literalText(node) ?? regExpTextOf(node)?.source;
  }

  return textOf(start, startScope);
}
