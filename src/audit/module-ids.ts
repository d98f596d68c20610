// The ids by which webpack, Rspack and Turbopack keep modules in tables, and load them.
import { isCall, isIdentifier, isMember, literalText, nameOf, type Node } from "../syntax/node.js";
import type { Role } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";

export function idOf(node: Node | null | undefined): string | undefined {
  if (!node) return undefined;
  // webpack 4 starts with `require((require.s = 7))`.
  if (node.type === "AssignmentExpression") return idOf(node.right);
  return node.type === "Literal" && typeof node.value === "number"
    ? String(node.value)
    : literalText(node);
}

/** The ids of a function in webpack's `{ id: module }` or `[module]`, or in Turbopack's `[id, id, module]`. */
export function idsOf(role: Role): string[] {
  if (role.is === "property value")
    return [idOf(role.parent.node.key) ?? nameOf(role.parent.node) ?? ""];
  if (role.is !== "element") return [];
  const { parent, index } = role;
  const before = parent.node.elements.slice(0, index);
  const ids = before.slice(before.findLastIndex((item) => idOf(item) === undefined) + 1);
  return ids.length > 0
    ? ids.toReversed().map((item) => idOf(item) as string)
    : [String(firstIdOf(parent) + index)];
}

/** webpack writes a list that starts at id 20 as `Array(20).concat([…])`. */
function firstIdOf(list: Path): number {
  const call = list.parent?.node;
  const callee = call && isCall(call) ? call.callee : undefined;
  const holes = callee && isMember(callee) && nameOf(callee) === "concat" && callee.object;
  if (!holes || !isCall(holes) || !isIdentifier(holes.callee, "Array")) return 0;
  return Number(idOf(holes.arguments[0]) ?? 0);
}
