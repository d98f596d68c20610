// What a call gives, for the few callees of which that is known.
import { ASK_THEIR_PATTERN, RETURN_STRINGS } from "../catalogue/names.js";
import { type Invocation, isCall, nameOf, type Node, regExpOf, unwrap } from "../syntax/node.js";
import { prototypeOf } from "./globals.js";
import { callOnConstants } from "./string-calls.js";
import {
  type Constant,
  isGlobal,
  presentIn,
  type Resolved,
  soleValue,
  UNKNOWN,
  unsure,
  type Value,
  withGuess
} from "./value.js";

type Resolve = (node: Node) => Resolved;

/** `target` is the callee as written. `receiver` is given for a method. */
export function resultOf(
  node: Invocation,
  target: Node,
  callee: Resolved,
  receiver: Resolved | undefined,
  resolve: Resolve
): Resolved {
  const string = gives(callee, (value) => isGlobal(value, "String"), "string");
  // A `String` object can be given methods of its own.
  if (string) return node.type === "NewExpression" ? unsure(string) : string;
  const array = gives(callee, (value) => isGlobal(value, "Array"), "array");
  if (array || !receiver || node.type === "NewExpression") return array ?? UNKNOWN;

  if (isGlobal(soleValue(callee), "Object.getPrototypeOf") && isCall(node) && node.arguments[0])
    return prototypeOf(resolve(node.arguments[0]));
  return resultOfMethod(node, nameOf(target) ?? "", receiver, resolve);
}

function resultOfMethod(
  node: Invocation,
  name: string,
  receiver: Resolved,
  resolve: Resolve
): Resolved {
  const isOwner = (value: Value): boolean => value.type === "string" || isGlobal(value, "String");
  let result = (RETURN_STRINGS.has(name) && gives(receiver, isOwner, "string")) || UNKNOWN;
  if (result.isCertain && ASK_THEIR_PATTERN.has(name) && !hasPlainPattern(node, resolve))
    result = unsure(result);
  return { ...result, constant: constantOf(node, name, receiver, resolve) };
}

/** A value of this type, as sure as it is that the source passes the test. */
function gives(
  source: Resolved,
  test: (value: Value) => boolean,
  type: Value["type"]
): Resolved | undefined {
  const present = presentIn(source);
  if (!present.some(test)) return undefined;
  if (!present.every(test)) return withGuess(UNKNOWN, { type });
  return { values: [{ type }], isCertain: source.isCertain };
}

function hasPlainPattern(node: Invocation, resolve: Resolve): boolean {
  const pattern = "arguments" in node ? node.arguments[0] : undefined;
  if (!pattern) return false;
  if (regExpOf(unwrap(pattern))) return true;
  const { values, isCertain } = resolve(pattern);
  return isCertain && values.every(({ type }) => type === "string");
}

function constantOf(
  node: Invocation,
  name: string,
  receiver: Resolved,
  resolve: Resolve
): Constant | undefined {
  const isStatic = receiver.isCertain && isGlobal(soleValue(receiver), "String");
  if (node.type === "TaggedTemplateExpression") {
    const { quasi } = node;
    const isPlain = quasi.type === "TemplateLiteral" && quasi.expressions.length === 0;
    if (!isStatic || name !== "raw" || !isPlain) return undefined;
    return { value: quasi.quasis[0].value.raw.replace(/\r\n?/g, "\n") };
  }
  const owner = isStatic ? String : receiver.constant?.value;
  if (owner !== String && typeof owner !== "string") return undefined;
  const given = node.arguments.flatMap((argument) => resolve(argument).constant ?? []);
  if (given.length < node.arguments.length) return undefined;
  const result = callOnConstants(owner as string, name, given);
  return result && { ...result, isDefined: result.isDefined || receiver.constant?.isDefined };
}
