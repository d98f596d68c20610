import { identifierName, isCall, isMember, nameOf, type Node } from "./node.js";
import type { Path } from "./walk.js";

/** What the code around a site forbids or demands. */
export interface Surroundings {
  ignored: boolean;
  /** The site opens a `new` callee or a decorator, where an inserted call would parse otherwise. */
  opens?: "new" | "decorator";
  /** The test runner that moves this code above the file's imports. */
  hoistedBy?: "jest" | "vitest";
}

const HEAD_KEYS = new Set(["object", "callee", "tag"]);

export function surroundingsOf(
  { node, key, parent }: Path,
  outer: Surroundings | undefined,
  followsIgnoreComment: (node: Node) => boolean
): Surroundings {
  if (!parent || !outer) return { ignored: false };
  const ignored = outer.ignored || followsIgnoreComment(node);
  const hoistedBy = outer.hoistedBy ?? hoister(parent.node);
  const opens = node.extra?.parenthesized ? undefined : opened(parent.node, key, outer);
  const isSame =
    ignored === outer.ignored && hoistedBy === outer.hoistedBy && opens === outer.opens;
  return isSame ? outer : { ignored, hoistedBy, opens };
}

function opened(parent: Node, key: string, outer: Surroundings): Surroundings["opens"] {
  if (parent.type === "Decorator") return "decorator";
  if (parent.type === "NewExpression" && key === "callee") return "new";
  return HEAD_KEYS.has(key) || parent.type === "TSNonNullExpression" ? outer.opens : undefined;
}

function hoister(call: Node): Surroundings["hoistedBy"] {
  if (!isCall(call) || !isMember(call.callee)) return undefined;
  const name = nameOf(call.callee);
  // Jest's object has many names once it is imported or chained, and a wrong guess only renames.
  if (name === "mock" && call.arguments.length > 1) return "jest";
  return name === "hoisted" && /^vi(test)?$/.test(identifierName(call.callee.object) ?? "")
    ? "vitest"
    : undefined;
}
