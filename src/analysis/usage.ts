import {
  isCall,
  isIdentifier,
  isMember,
  isNullish,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { outermost, type Path } from "../syntax/walk.js";
import { BORROWERS } from "./names.js";

/** What the code around a member access does with it. */
export type Use = "call" | "borrow" | "write" | "construct" | "test" | "read";

const EQUALITY = /^[!=]==?$/;

export function useOf(member: Path): Use {
  const path = outermost(member);
  const parent = (path.parent as Path).node;
  if (path.key === "callee") return isCall(parent) ? "call" : "construct";
  if (path.key === "tag") return "call";
  if (path.key === "object" && isMember(parent) && BORROWERS.has(nameOf(parent) ?? "")) {
    return "borrow";
  }
  if (isWritten(path, parent)) return "write";
  return isTested(path, parent) ? "test" : "read";
}

function isWritten({ key, parent: parentPath }: Path, parent: Node): boolean {
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left";
    case "ArrayPattern":
    case "RestElement":
    case "UpdateExpression":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return key === "value" && parentPath?.parent?.node.type === "ObjectPattern";
  }
}

function isTested({ key, parent: parentPath }: Path, parent: Node): boolean {
  if (key === "test") return true;
  if (parent.type === "LogicalExpression") {
    // `own ?? String.raw` is a value, unless the whole is tested.
    const whole = outermost(parentPath as Path);
    const joinsTests = parent.operator === "&&" && /^(Unary|Binary)/.test(unwrap(parent.left).type);
    return key === "left" || joinsTests || isTested(whole, (whole.parent as Path).node);
  }
  if (parent.type === "BinaryExpression") {
    const other = unwrap(key === "left" ? parent.right : parent.left);
    return EQUALITY.test(parent.operator) && isNullish(other);
  }
  if (isCall(parent)) return isIdentifier(parent.callee, "Boolean");
  if (parent.type !== "UnaryExpression") return false;
  if (parent.operator !== "typeof") return parent.operator === "!";
  const typeOf = outermost(parentPath as Path);
  const around = (typeOf.parent as Path).node;
  return (
    typeOf.key === "discriminant" ||
    (around.type === "BinaryExpression" && /^[!=<>]/.test(around.operator))
  );
}
