import { isFunction, isNullish, literalText, nameOf, type Node, unwrap } from "../syntax/node.js";
import { only, type Resolved, type Value } from "./value.js";

/** What an expression gives by its form alone, whatever its operands are. */
export function literalOf(node: Node): Resolved {
  const text = literalText(node);
  if (text !== undefined)
    return { ...only({ type: "string", name: text }), constant: { value: text } };
  const number = numberOf(node);
  if (number !== undefined) return { ...only({ type: "other" }), constant: { value: number } };
  return only({ type: typeOf(node) });
}

function numberOf(node: Node): number | undefined {
  const isNegated = node.type === "UnaryExpression" && node.operator === "-";
  const literal = isNegated ? unwrap(node.argument) : node;
  if (!("value" in literal) || typeof literal.value !== "number") return undefined;
  return isNegated ? -literal.value : literal.value;
}

function typeOf(node: Node): Value["type"] {
  if (isNullish(node)) return "nullish";
  if (isFunction(node)) return "other";
  switch (node.type) {
    case "TemplateLiteral":
      return "string";
    case "ArrayExpression":
      return "array";
    case "UnaryExpression":
      return node.operator === "typeof" ? "string" : "other";
    case "BinaryExpression":
      if (node.operator === "|>") return "unknown";
      // A sum may be a number instead, which has none of the methods.
      return node.operator === "+" ? "string" : "other";
    case "ObjectExpression":
      return node.properties.some((one) => nameOf(one) === "__proto__") ? "unknown" : "other";
    case "Literal":
    case "BigIntLiteral":
    case "BooleanLiteral":
    case "RegExpLiteral":
      return "other";
    default:
      return "unknown";
  }
}
