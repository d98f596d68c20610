// Where a literal or a text cannot become a call, or need not.
import { MARKS } from "../catalogue/marks.js";
import { READ_BY_BUNDLERS } from "../catalogue/names.js";
import { dottedPath, isCall, isFunction, nameOf, type Node } from "../syntax/node.js";
import { directRoleOf, roleOf } from "../syntax/role.js";
import { closest, type Path } from "../syntax/walk.js";

/** The parents that take any expression, among those to which `roleOf` gives no role of their own. */
const TAKE_EXPRESSIONS = new Set<string>([
  ...["AssignmentPattern", "AwaitExpression", "ExportDefaultDeclaration", "NewExpression"],
  ...["JSXExpressionContainer", "SpreadElement", "ThrowStatement", "YieldExpression"],
  ...["AccessorProperty", "PropertyDefinition", "TSExportAssignment"],
  ...["ClassAccessorProperty", "ClassPrivateProperty", "ClassProperty"]
]);

/** False for a string that is a key, a specifier, a directive, a type or an enum's value. */
export function canBecomeCall(text: Path): boolean {
  const { is, parent } = roleOf(text);
  if (is === "other") return TAKE_EXPRESSIONS.has(parent.node.type);
  if (isCall(parent.node) && (parent.node.callee.type as string) === "Import") return false;
  return is !== "name" && is !== "discarded" && is !== "declared";
}

/** The expression with the parentheses and casts around it. `as const` takes no call. */
export function withWrappers(path: Path): Path {
  const { is, parent } = directRoleOf(path);
  return is === "wrapped" ? withWrappers(parent) : path;
}

/** The call that is given this value, be it in an object or a list. */
function callTaking(value: Path): Node | undefined {
  const role = roleOf(value);
  if (role.is === "argument") return role.parent.node;
  if (role.is === "element") return callTaking(role.parent);
  return role.is === "property value" ? callTaking(role.parent.parent as Path) : undefined;
}

/** In code that we have rewritten before. */
export function isGivenToHelper(value: Path): boolean {
  const call = callTaking(value);
  const mark = call && isCall(call) && nameOf(call.callee);
  return mark === MARKS.literal || mark === MARKS.text;
}

/** As in `require.context(".", true, /\.js$/)`, which never runs. */
export function isReadByBundler(literal: Path): boolean {
  const call = callTaking(literal);
  const callee = call && isCall(call) ? dottedPath(call.callee) : undefined;
  return callee !== undefined && READ_BY_BUNDLERS.has(callee.text);
}

/** It runs as the module loads and nothing catches it, so a build that works has seen that it does not throw. */
export function runsUncaughtOnLoad(path: Path): boolean {
  return !closest(path, (node) => isFunction(node) || node.type === "TryStatement");
}
