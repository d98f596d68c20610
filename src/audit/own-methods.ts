// Where a file gives a lacking name to a method or an export of its own.
import { fromSlug } from "../catalogue/guard-names.js";
import {
  childAt,
  identifierName,
  isFunction,
  isMember,
  literalText,
  nameOf,
  type Node
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { isCoreJsInstall } from "./installs.js";

export interface DefinedMethod {
  name: string;
  /** It may be the program's own. */
  isOwn: boolean;
  /** It may be one of our ponyfills, each of which is the only property of an object. */
  isPonyfill: boolean;
}

/** The specifier of one of our guards. It captures the method's part of the slug. */
const GUARD_PATH =
  /string-ponyfills\/(?:dist\/\w+\/polyfills\/)?guards\/(?:array-|promise-)?([\w-]+)/;

export function methodDefinedAt(path: Path, code: string): DefinedMethod | undefined {
  const { node, parent } = path;
  if (node.type === "Property" && parent?.node.type === "ObjectExpression") {
    if (isCoreJsInstall(roleOf(parent).parent.node)) return undefined;
    const isPonyfill = parent.node.properties.length === 1;
    const readsThis = isFunction(node.value) && code.slice(node.start, node.end).includes("this");
    return { name: nameOf(node) ?? "", isOwn: !(isPonyfill && readsThis), isPonyfill };
  }
  const slug = node.type === "Literal" ? GUARD_PATH.exec(literalText(node) ?? "")?.[1] : undefined;
  if (slug) return { name: fromSlug(slug), isOwn: false, isPonyfill: true };
  const name = nameDefinedAt(path);
  return name === undefined ? undefined : { name, isOwn: true, isPonyfill: false };
}

function nameDefinedAt(path: Path): string | undefined {
  const { node, parent, key, index } = path;
  // `exports.trim = f`
  if (isMember(node)) return roleOf(path).is === "written" ? nameOf(node) : undefined;
  // `export { f as trim }`, `export function trim` and a class's `trim() {}`
  const isOfClass = key === "key" && parent?.parent?.node.type === "ClassBody";
  if (key === "exported" || isOfClass || (key === "id" && isExported(parent)))
    return identifierName(node);
  // `define(exports, "trim", f)`, SystemJS's `exportAs("trim", f)` and Turbopack's `["trim", 0, f]`
  const list = parent && childAt(parent.node, key);
  const next = Array.isArray(list) ? list[index + 1] : undefined;
  return next && !isPonyfillArgument(path, next) ? literalText(node) : undefined;
}

const isExported = (declaration: Path | undefined): boolean =>
  [declaration?.parent, declaration?.parent?.parent].some(
    (around) => around?.node.type === "ExportNamedDeclaration"
  );

/** Our guards are made by `guard("trim", ponyfills)`, and a list of names defines none of them. */
const isPonyfillArgument = ({ key, index }: Path, next: Node): boolean =>
  literalText(next) !== undefined || (key === "arguments" && index === 0 && !isFunction(next));
