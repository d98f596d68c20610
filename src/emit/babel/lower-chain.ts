import type { types } from "@babel/core";
import { BOUND_METHOD, IDENTITY, UNLESS_NULLISH } from "../../catalogue/guard-names.js";
import { before, beforeKey } from "../../plan/chains.js";
import type { Chain } from "../../plan/rewrite.js";
import { isOptionalLink, type Node } from "../../syntax/node.js";
import type { Builder } from "./builder.js";

/**
 * a?.b.trim()
 * becomes
 * (_chain = a) === null || _chain === void 0 ? void 0 : _trim.ponyfill(_chain.b).trim()
 * or, as calls,
 * _unlessNullish(_chain = a)?.(_trim.ponyfill(_chain.b).trim())
 */
export function lowerChain({ links, deletion, asCalls }: Chain, build: Builder): types.Expression {
  const { t } = build;
  const nothing = (): types.Expression => t.unaryExpression("void", t.numericLiteral(0));
  const keep = (value: types.Expression): types.Expression =>
    t.assignmentExpression("=", build.temporary(), value);

  const isNullish = (value: types.Expression): types.Expression =>
    t.logicalExpression(
      "||",
      t.binaryExpression("===", keep(value), t.nullLiteral()),
      t.binaryExpression("===", build.temporary(), nothing())
    );

  /** Keeps the value before a lowered link, and tells whether the rest of the chain is skipped. */
  function shortCircuitOf(link: Node, value: types.Expression): types.Expression {
    if (asCalls) return build.call(UNLESS_NULLISH, [keep(value)]);
    if (isOptionalLink(link)) return isNullish(value);
    return t.sequenceExpression([keep(value), t.booleanLiteral(false)]);
  }

  const shortCircuits: types.Expression[] = [];
  let current = before(links[0].node) as unknown as types.Expression;
  let isInOptionalChain = false;
  for (const { node, lowered, guards, bound, captures } of links) {
    if (lowered) {
      shortCircuits.push(shortCircuitOf(node, current));
      current = build.temporary();
    }
    current = build.guard(current, guards);

    let receiver: types.Expression | undefined;
    if (bound && t.isSuper(current)) receiver = t.thisExpression();
    else if (bound) {
      receiver = keep(current);
      current = build.temporary();
    }
    if (captures && !t.isSuper(current)) current = build.call(IDENTITY, [current]);

    const optional: boolean = isOptionalLink(node) && !lowered;
    isInOptionalChain = optional || (isInOptionalChain && !lowered);
    current = relink(
      node as unknown as types.Expression,
      beforeKey(node) as string,
      current,
      optional,
      isInOptionalChain
    );
    if (receiver) {
      current = build.call(BOUND_METHOD, [receiver, current]);
      isInOptionalChain = false;
    }
  }

  const last = deletion ? t.unaryExpression("delete", current) : current;
  return shortCircuits.reduceRight(
    (rest, test) =>
      asCalls
        ? t.optionalCallExpression(test, [rest], true)
        : t.conditionalExpression(test, deletion ? t.booleanLiteral(true) : nothing(), rest),
    last
  );
}

/** A copy of a link after `previous`. Babel gives each link after an optional one its own type. */
function relink(
  link: types.Expression,
  key: string,
  previous: types.Expression,
  optional: boolean,
  isInOptionalChain: boolean
): types.Expression {
  const copy = { ...link, [key]: previous, extra: undefined };
  if (key === "expression") return copy;
  const plainType = link.type.replace("Optional", "");
  return (
    isInOptionalChain
      ? { ...copy, type: `Optional${plainType}`, optional }
      : { ...copy, type: plainType, optional: undefined }
  ) as types.Expression;
}
