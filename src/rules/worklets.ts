import { GESTURE_CALLBACKS, TAKE_WORKLETS } from "../catalogue/names.js";
import { identifierName, isCall, isFunction, isMember, nameOf, type Node } from "../syntax/node.js";
import { directRoleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";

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
  const own = directRoleOf(path);
  const holder = own.is === "property value" ? own.parent.parent : own.parent;
  const role = holder?.node.type === "ObjectExpression" ? directRoleOf(holder) : own;
  if (role.is !== "argument") return false;
  const call = role.parent.node;
  const name = identifierName(call.callee) ?? nameOf(call.callee) ?? "";
  return TAKE_WORKLETS.has(name) || (GESTURE_CALLBACKS.has(name) && startsAtGesture(call));
}

function startsAtGesture(chain: Node): boolean {
  while (isCall(chain) || isMember(chain)) chain = isCall(chain) ? chain.callee : chain.object;
  return identifierName(chain) === "Gesture";
}
