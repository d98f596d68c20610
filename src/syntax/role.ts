// What an expression is to its parent. ESTree and Babel say that with a field's name, which means
// something else in each type of node: `left` is written in `a = b`, and read in `a + b`.
import {
  type Assignment,
  type Call,
  type Declarator,
  dottedPath,
  type FunctionNode,
  isCall,
  isFunction,
  isMember,
  isOptionalLink,
  isProperty,
  isTransparent,
  type List,
  type Member,
  MOST_PATH_LENGTH,
  nameOf,
  type Node,
  type Operation,
  PLAIN_NAME,
  type Property,
  type Unary
} from "./node.js";
import type { Path } from "./walk.js";

type In<Name extends string, Parent extends Node = Node> = { is: Name; parent: Path<Parent> };

export type Role =
  | In<"object", Member>
  | In<"callee", Call>
  | (In<"argument", Call> & { index: number })
  | In<"unary", Unary>
  | (In<"left" | "right", Operation> & { other: Node })
  | (In<"element", List> & { index: number })
  | In<"property value", Property>
  | In<"initializer", Declarator>
  | In<"assigned", Assignment>
  | In<"function body", FunctionNode>
  | (In<"in sequence"> & { isLast: boolean })
  | In<
      | "wrapped" // in parentheses or a cast
      | "constructor"
      | "tag"
      | "test"
      | "branch" // of a conditional expression
      | "discriminant"
      | "in template"
      | "written"
      | "declared"
      | "name" // of a property or a label, and so no variable
      | "computed key"
      | "looped over"
      | "discarded" // a statement, or the first or last part of a `for`
      | "returned"
      | "decorator"
      | "other"
    >;

/** The role of the node, or of the outermost of the parentheses and casts around it. */
export function roleOf(path: Path): Role {
  let role = directRoleOf(path);
  while (role.is === "wrapped") role = directRoleOf(role.parent);
  return role;
}

export function directRoleOf(path: Path): Role {
  const { key, index, parent = path } = path;
  const { node } = parent;
  const is = isTransparent(node) ? "wrapped" : (roleByKey(key, parent) ?? roleByType(key, node));
  if (is === "left" || is === "right") {
    const { left, right } = node as Operation;
    return { is, parent, other: is === "left" ? right : left } as Role;
  }
  if (node.type === "SequenceExpression")
    return { is: "in sequence", parent, isLast: index === node.expressions.length - 1 };
  return { is, parent, index } as Role;
}

/** Whether the parent starts with the node, and goes on to read from it or to call it. */
export const isHead = ({ is }: Role): boolean =>
  is === "object" || is === "callee" || is === "constructor" || is === "tag";

/** For the fields that mean about the same in every node that has them. */
function roleByKey(key: string, { node, parent }: Path): Role["is"] | undefined {
  switch (key) {
    case "object":
      return isMember(node) ? "object" : "other";
    case "callee":
      return isCall(node) ? "callee" : "constructor";
    case "arguments":
      return isCall(node) ? "argument" : "other";
    case "property":
    case "key":
      return "computed" in node && node.computed ? "computed key" : "name";
    case "label":
    case "meta":
    case "imported":
    case "exported":
      return "name";
    case "tag":
    case "test":
    case "discriminant":
      return key;
    case "id":
    case "params":
    case "param":
    case "parameter":
      return "declared";
    case "body":
      return isFunction(node) ? "function body" : "other";
    case "value":
      if (!isProperty(node)) return "other";
      return parent?.node.type === "ObjectPattern" ? "written" : "property value";
    default:
      return undefined;
  }
}

function roleByType(key: string, node: Node): Role["is"] {
  switch (node.type) {
    case "UnaryExpression":
      return "unary";
    case "BinaryExpression":
    case "LogicalExpression":
      return key === "left" ? "left" : "right";
    case "ConditionalExpression":
      return "branch";
    case "TemplateLiteral":
      return "in template";
    case "ArrayExpression":
      return "element";
    case "VariableDeclarator":
      return "initializer";
    case "AssignmentExpression":
      return key === "left" ? "written" : "assigned";
    case "AssignmentPattern":
    case "ForInStatement":
      return key === "left" ? "written" : "other";
    case "ForOfStatement":
      return key === "left" ? "written" : "looped over";
    case "ArrayPattern":
    case "RestElement":
    case "UpdateExpression":
      return "written";
    case "ExpressionStatement":
    case "ForStatement":
      return "discarded";
    case "ReturnStatement":
      return "returned";
    case "Decorator":
      return "decorator";
    default:
      return "other";
  }
}

/** The nodes of TypeScript and Flow in which a name stands for a type, and not for a variable. */
const OF_TYPES =
  /^(TS(?!EnumMember|ExportAssignment)|Qualified|Declare|Interface|ClassImplements)|TypeAnnotation$/;

/** Whether an identifier reads a variable when the program runs. */
export function isReference(identifier: Path): boolean {
  let role = roleOf(identifier);
  if (role.is === "name" || role.is === "declared" || role.is === "written") return false;
  // `interface A extends globalThis.B`
  while (role.is === "object") role = roleOf(role.parent);
  return !OF_TYPES.test(role.parent.node.type);
}

export interface DottedPath {
  path: Path;
  /** As a `define` names it: with a dot for each `?.`. */
  text: string;
  written: string;
}

/** For the `a` of `a.b?.c`: `a`, `a.b` and `a.b?.c`. */
export function dottedPathsFrom(start: Path): DottedPath[] {
  const paths: DottedPath[] = [];
  let path = start;
  let written = dottedPath(start.node)?.text;
  while (written && written.length < MOST_PATH_LENGTH) {
    paths.push({ path, written, text: written.replaceAll("?", "") });
    const role = roleOf(path);
    const name = role.is === "object" && nameOf(role.parent.node);
    if (!name || !PLAIN_NAME.test(name)) break;
    path = role.parent;
    written += `${isOptionalLink(path.node) ? "?." : "."}${name}`;
  }
  return paths;
}
