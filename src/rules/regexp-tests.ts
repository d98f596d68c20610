// A program's own test for a feature of regular expressions, which must keep the engine's answer:
//
//   try { new RegExp("(?<=a)"); return true; } catch { return false; }
import type { Analysis } from "../analysis/analyze-file.js";
import { childAt, isCapitalized, isFunction, isUnary } from "../syntax/node.js";
import { isReference, roleOf } from "../syntax/role.js";
import { type Path, walk } from "../syntax/walk.js";

/** It is in a `try` with a `catch`, where only its success counts or none of the program's data is read. */
export function isFeatureTest(call: Path, file: Analysis): boolean {
  let block = call;
  while (block.parent && block.key !== "block" && !isFunction(block.node)) block = block.parent;
  if (block.key !== "block" || !childAt((block.parent as Path).node, "handler")) return false;
  return countsOnlyItsSuccess(call) || !readsProgramData(block, file);
}

function countsOnlyItsSuccess(call: Path): boolean {
  const role = roleOf(call);
  const isDropped = role.is === "discarded" || (role.is === "in sequence" && !role.isLast);
  return isDropped || isUnary(role.parent.node, "!");
}

/** Whether the block reads `this`, or a name that is neither a built-in nor set by the block itself. */
function readsProgramData(block: Path, { childKeys, scopeAt }: Analysis): boolean {
  const read = new Set<string>();
  const harmless = new Set<string>();
  walk(block, childKeys, (path) => {
    const { node } = path;
    if (node.type === "ThisExpression") read.add("this");
    if (node.type === "Identifier" && roleOf(path).is !== "name") {
      const isBuiltIn = isCapitalized(node.name) && !scopeAt(path).lookUp(node.name);
      if (isReference(path) && !isBuiltIn) read.add(node.name);
      else harmless.add(node.name);
    }
    return true;
  });
  return [...read].some((name) => !harmless.has(name));
}
