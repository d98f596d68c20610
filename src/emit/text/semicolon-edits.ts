import { childAt, type Node } from "../../syntax/node.js";
import type { Path } from "../../syntax/walk.js";
import { type Edit, opening, SEMICOLON_NESTING } from "./edit.js";

/** Keeps a parenthesis at the start of this node from turning the statement before into a call. */
export function semicolonEdits(path: Path, code: string): Edit[] {
  const { start } = path.node;
  while (path.node.type !== "ExpressionStatement" && path.parent?.node.start === start)
    path = path.parent;
  if (path.node.type !== "ExpressionStatement" || path.index < 1 || !path.parent) return [];
  const previous = (childAt(path.parent.node, path.key) as Node[])[path.index - 1];
  return code[previous.end - 1] === ";" ? [] : [opening(start, ";", SEMICOLON_NESTING)];
}
