// The functions that bundlers wrap around a module, told from the user's own by their text.
import { type FunctionNode, isFunction, type Node, unwrap } from "../syntax/node.js";
import { type Outcome, textOf } from "./unit.js";

/** What bundlers call on a module to get another view of it. */
const IS_INTEROP = /__esModule|\bdefault\b|getOwnPropert/;

export function isInterop(outcome: Outcome): boolean {
  if (outcome.kind !== "function" || outcome.node.end - outcome.node.start > 1500) return false;
  return IS_INTEROP.test(textOf(outcome));
}

/** Stricter than `isInterop`, which any short function with a `default:` case satisfies. */
export function makesNamespace(interop: Outcome): boolean {
  return textOf(interop).includes("__esModule");
}

export function mayWrapCommonJs(outcome: Outcome): boolean {
  return outcome.kind === "lost" || /\.exports\b/.test(textOf(outcome));
}

export function factoryIn(wrapped: Node): FunctionNode | undefined {
  const node = unwrap(wrapped);
  const [only] = node.type === "ObjectExpression" ? node.properties : [];
  const value = only && "value" in only ? (only.value as Node) : node;
  return isFunction(value) ? value : undefined;
}
