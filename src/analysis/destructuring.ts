import { isProperty, nameOf } from "../syntax/node.js";
import { childPath, type Path } from "../syntax/walk.js";
import type { Analysis } from "./analyze-file.js";
import { readProperty } from "./globals.js";
import type { Resolved } from "./value.js";

const SOURCE_KEYS: Record<string, string | undefined> = {
  VariableDeclarator: "init",
  AssignmentExpression: "right",
  AssignmentPattern: "right"
};

export interface DestructuringSource {
  /** What the destructuring, or the one that it is nested in, is given. */
  source: Path;
  /** What this destructuring itself takes its properties from. */
  given: Resolved;
  isNested: boolean;
}

export function sourceOfDestructuring(
  destructuring: Path,
  file: Analysis
): DestructuringSource | undefined {
  const keys: (string | undefined)[] = [];
  let holder = destructuring.parent as Path;
  for (; isProperty(holder.node); holder = holder.parent?.parent as Path)
    keys.unshift(nameOf(holder.node));
  const sourceKey = SOURCE_KEYS[holder.node.type];
  const source = sourceKey ? childPath(holder, sourceKey) : undefined;
  if (!source?.node) return undefined;
  const given = keys.reduce(readProperty, file.resolve(source.node, destructuring));
  return { source, given, isNested: keys.length > 0 };
}
