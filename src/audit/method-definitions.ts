// Where a file gives a lacking name to a method or an export of its own.
import {
  childAt,
  identifierName,
  isFunction,
  isMember,
  isProperty,
  literalText,
  nameOf,
  unwrap,
  type Node
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { isCoreJsInstall } from "./installs.js";

const NO_FUNCTIONS = new Set([
  ...["Literal", "TemplateLiteral", "UnaryExpression", "BinaryExpression"],
  ...["ArrayExpression", "ObjectExpression"]
]);

/** False for data such as `"noon"` or `!0`. */
export const mayBeFunction = (value: Node): boolean => !NO_FUNCTIONS.has(unwrap(value).type);

export function methodDefinedAt(path: Path, code: string): string | undefined {
  const { node, parent } = path;
  if (node.type !== "Property" || parent?.node.type !== "ObjectExpression")
    return nameDefinedAt(path);
  // Each of our ponyfills is the only property of an object.
  const isPonyfill =
    parent.node.properties.length === 1 &&
    isFunction(node.value) &&
    code.slice(node.start, node.end).includes("this");
  const isOfPolyfill = isPonyfill || isCoreJsInstall(roleOf(parent).parent.node);
  return !isOfPolyfill && mayBeFunction(node.value) ? nameOf(node) : undefined;
}

/** Not a member of a class, nor a key of an object that stands among data. */
export function mayBeExport({ node, parent, key }: Path): boolean {
  if (!isProperty(node) || !parent) return key !== "key";
  const { is } = roleOf(parent);
  return is === "assigned" || is === "argument" || is === "returned";
}

function nameDefinedAt(path: Path): string | undefined {
  const { node, parent, key, index } = path;
  // `exports.trim = f`
  if (isMember(node)) return mayBeGivenFunction(path) ? nameOf(node) : undefined;
  // `export { f as trim }`, `export function trim` and a class's `trim() {}`
  const isOfClass = key === "key" && parent?.parent?.node.type === "ClassBody";
  if (key === "exported" || isOfClass || (key === "id" && isExported(parent)))
    return identifierName(node);
  // `define(exports, "trim", f)`, SystemJS's `exportAs("trim", f)` and Turbopack's `["trim", 0, f]`
  const list = parent && childAt(parent.node, key);
  const next = Array.isArray(list) ? list[index + 1] : undefined;
  return next && !isPonyfillArgument(path, next) ? literalText(node) : undefined;
}

function mayBeGivenFunction(member: Path): boolean {
  const { is, parent } = roleOf(member);
  const { node } = parent;
  return is === "written" && node.type === "AssignmentExpression" && mayBeFunction(node.right);
}

const isExported = (declaration: Path | undefined): boolean =>
  [declaration?.parent, declaration?.parent?.parent].some(
    (around) => around?.node.type === "ExportNamedDeclaration"
  );

/** Our guards are made by `guard("trim", ponyfills)`, and a list of names defines none of them. */
const isPonyfillArgument = ({ key, index }: Path, next: Node): boolean =>
  literalText(next) !== undefined || (key === "arguments" && index === 0 && !isFunction(next));
