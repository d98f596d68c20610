import { identifierName, isCall, isFunction, isMember, nameOf, type Node } from "./node.js";
import type { Path } from "./walk.js";

/** Reanimated's compiler makes a worklet of each function that is given to one of these. */
const TAKES_WORKLET =
  /^(use(Animated(Style|Props|Reaction|(Scroll|Gesture)Handler)|DerivedValue|(Frame|Worklet)Callback)|createAnimatedPropAdapter|with(Timing|Spring|Decay|Repeat)|(run|schedule)OnUI(Sync|Async)?|executeOnUIRuntimeSync)$/;
const GESTURE_CALLBACK = /^on(Begin|Start|End|Finalize|Update|Change|Touches\w+)$/;

/** Whether this function or file runs on another thread, which cannot call what it captures. */
export function isWorklet(path: Path): boolean {
  const { node } = path;
  if (node.type === "Program") return hasDirective(node);
  return isFunction(node) && (hasDirective(node.body) || isWorkletArgument(path));
}

function hasDirective(block: Node): boolean {
  if (block.type !== "Program" && block.type !== "BlockStatement") return false;
  if (block.directives) return block.directives.some(({ value }) => value.value === "worklet");
  for (const statement of block.body) {
    if (statement.type !== "ExpressionStatement" || !statement.directive) return false;
    if (statement.directive === "worklet") return true;
  }
  return false;
}

function isWorkletArgument(path: Path): boolean {
  // Scroll and gesture handlers come as an object of functions.
  const holder = path.key === "value" ? path.parent?.parent : path.parent;
  const argument = holder?.node.type === "ObjectExpression" ? holder : path;
  const call = argument.parent?.node;
  if (argument.key !== "arguments" || !call || !isCall(call)) return false;
  const name = identifierName(call.callee) ?? nameOf(call.callee) ?? "";
  return TAKES_WORKLET.test(name) || (GESTURE_CALLBACK.test(name) && startsAtGesture(call));
}

function startsAtGesture(chain: Node): boolean {
  while (isCall(chain) || isMember(chain)) chain = isCall(chain) ? chain.callee : chain.object;
  return identifierName(chain) === "Gesture";
}
