import { BORROWERS } from "../catalogue/names.js";
import { isFunction, isIdentifier, isNullish, isUnary, nameOf, unwrap } from "../syntax/node.js";
import { type Role, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";

/** What the code around a member access does with it. */
export type Usage = "call" | "borrow" | "write" | "construct" | "test" | "read";

export const isEquality = (operator: string): boolean => EQUALITIES.has(operator);

const EQUALITIES = new Set(["==", "===", "!=", "!=="]);
/** The operators that compare. It matches the shifts too, which no one applies to a `typeof`. */
const COMPARISON = /^[!=<>]/;

/** Whether the method is called, be it through `call`, `apply` or `bind`. */
export const isCalling = (use: Usage): boolean => use === "call" || use === "borrow";

export function useOf(member: Path): Usage {
  const role = roleOf(member);
  if (role.is === "callee" || role.is === "tag") return "call";
  if (role.is === "constructor") return "construct";
  if (role.is === "object" && BORROWERS.has(nameOf(role.parent.node) ?? "")) return "borrow";
  if (role.is === "written" || isUnary(role.parent.node, "delete")) return "write";
  return isTested(role) ? "test" : "read";
}

function isTested(role: Role): boolean {
  switch (role.is) {
    case "test":
      return true;
    case "left":
    case "right": {
      const { type, operator } = role.parent.node;
      const other = unwrap(role.other);
      if (type === "BinaryExpression") return isEquality(operator) && isNullish(other);
      // `own ?? String.raw` is a value, unless the whole is tested.
      const isOtherTest = other.type === "UnaryExpression" || other.type === "BinaryExpression";
      const joinsTests = operator === "&&" && isOtherTest;
      return role.is === "left" || joinsTests || isTested(roleOf(role.parent));
    }
    case "argument":
      return isIdentifier(role.parent.node.callee, "Boolean");
    case "unary": {
      const { operator } = role.parent.node;
      return operator === "typeof" ? isCompared(roleOf(role.parent)) : operator === "!";
    }
    default:
      return false;
  }
}

function isCompared(role: Role): boolean {
  if (role.is !== "left" && role.is !== "right") return role.is === "discriminant";
  return COMPARISON.test(role.parent.node.operator);
}

/** Whether a `try` in the same function would catch what this throws. */
export function isInTry(path: Path): boolean {
  for (let inner = path; inner.parent && !isFunction(inner.node); inner = inner.parent) {
    const around = inner.parent.node;
    if (around.type === "TryStatement" && around.block === inner.node) return true;
  }
  return false;
}
