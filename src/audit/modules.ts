import path from "node:path";
import { guardInPath } from "../analysis/own-guards.js";
import type { Scope } from "../analysis/scope.js";
import {
  type Block,
  declarationIn,
  identifierName,
  isCall,
  isFunction,
  literalText,
  nameOf,
  type Node
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { childPath, type Path, walk } from "../syntax/walk.js";
import { isFile } from "../util/paths.js";
import type { Chunks } from "./chunks.js";
import type { Factory } from "./module-tables.js";
import { followPutOn, propertyOf } from "./properties.js";
import {
  EXPORTS,
  type Follow,
  isObjectLike,
  LOST,
  OTHER,
  type Outcome,
  placeOf,
  type Step,
  type Unit
} from "./unit.js";

/** `module.exports`, and the members by which Turbopack's context exports an object. */
const WAY_TO_EXPORTS = /^(exports|[ejns])$/;

const exportedName = (node: Node): string | undefined => identifierName(node) ?? literalText(node);

/** Follows the exports of the module that a specifier names. */
export function followSpecifier(
  specifier: string,
  importer: Unit,
  steps: Step[],
  chunks: Chunks,
  follow: Follow
): Outcome[] {
  const slug = guardInPath(specifier);
  if (slug) return steps.every((step) => step === "default") ? [{ kind: "guard", slug }] : OTHER;
  const written = specifier.replace(/[?#].*/, "");
  if (!/^\.{0,2}\/.*\.[cm]?js$/.test(written)) return OTHER;
  const file = written.startsWith("/")
    ? chunks.fileEndingIn(written)
    : path.resolve(importer.filename, "..", written);
  // TypeScript names a source by its output, and no source holds a guard of its own.
  if (/\.[cm]?tsx?$/i.test(importer.filename) || (file && isFile(file.replace(/js$/, "ts"))))
    return OTHER;
  const unit = file && chunks.unitAt(file);
  if (!unit) return LOST;
  const outcomes = followFile(unit, steps, chunks, follow);
  return steps.length === 0 && outcomes.every(isObjectLike) ? [...outcomes, ...EXPORTS] : outcomes;
}

function followFile(unit: Unit, steps: Step[], chunks: Chunks, follow: Follow): Outcome[] {
  const [name, ...rest] = steps;
  const scope = unit.scopeAt(unit.program);
  const statements = (unit.program.node as Block).body.filter(({ type }) =>
    type.startsWith("Export")
  );
  if (statements.length === 0) {
    return [
      ...followPutOn("exports", scope, unit, steps, follow),
      ...followPutOn("module", scope, unit, ["exports", ...steps], follow),
      ...followSystemExport(unit, steps, follow)
    ];
  }
  return statements.flatMap((statement) => {
    const source = "source" in statement && statement.source && literalText(statement.source);
    const there = (key: Step): Outcome[] =>
      followSpecifier(source as string, unit, [key, ...rest], chunks, follow);
    const declared = declarationIn(statement);
    if (typeof name !== "string") return [];
    if (statement.type === "ExportAllDeclaration")
      return source && source.startsWith(".") ? there(name) : [];
    if (statement.type === "ExportDefaultDeclaration")
      return name === "default" ? follow({ node: declared, scope, unit }, rest) : [];
    if (statement.type !== "ExportNamedDeclaration") return [];
    const ids =
      declared.type === "VariableDeclaration"
        ? declared.declarations.map(({ id }) => id)
        : "id" in declared
          ? [declared.id]
          : [];
    const local =
      statement.specifiers?.find(({ exported }) => exportedName(exported) === name)?.local ??
      ids.find((id) => identifierName(id) === name);
    if (!local) return [];
    return source ? there(exportedName(local) ?? "") : follow({ node: local, scope, unit }, rest);
  });
}

/** Follows the exports of a function that is given `module`, `exports` or Turbopack's context. */
export function followFactory(
  { path: factory, unit }: Pick<Factory, "path" | "unit">,
  steps: Step[],
  follow: Follow,
  id?: string
): Outcome[] {
  const scope = unit.scopeAt(factory);
  const parameters = isFunction(factory.node) ? factory.node.params.slice(0, 3) : [];
  const names = parameters.map((parameter) => identifierName(parameter) ?? "");
  const outcomes = names.flatMap((name) =>
    [steps, ["exports", ...steps]].flatMap((all) => followPutOn(name, scope, unit, all, follow, id))
  );
  if (steps.length > 0 || !outcomes.every(isObjectLike)) return outcomes;
  // Calls on exports pass as safe, so a function that only shares a module's id must give none.
  return id === undefined || touchesExports(scope, names) ? [...outcomes, ...EXPORTS] : OTHER;
}

/** webpack passes `(module, exports, require)`, and Turbopack `(context, module, exports)`. */
function touchesExports(factory: Scope, [first = "", ...others]: string[]): boolean {
  const isUsedAsObject = (path: Path): boolean => !["declared", "callee"].includes(roleOf(path).is);
  function leadsToExports(path: Path): boolean {
    const { is, parent } = roleOf(path);
    return is === "object" && WAY_TO_EXPORTS.test(nameOf(parent.node) ?? "");
  }
  return (
    others.some((name) => factory.usesOf(name, isUsedAsObject).length > 0) ||
    factory.usesOf(first, leadsToExports).length > 0
  );
}

/** `System.register([], function (exportAs) { exportAs("name", value) })` */
function followSystemExport(unit: Unit, [name, ...rest]: Step[], follow: Follow): Outcome[] {
  const declarer = systemRegistration(unit)?.declarer;
  const exporter = declarer && isFunction(declarer.node) && identifierName(declarer.node.params[0]);
  if (!exporter || typeof name !== "string") return [];
  return unit
    .scopeAt(declarer)
    .usesOf(exporter)
    .flatMap((use) => {
      const role = roleOf(use);
      const [first, second] = role.is === "callee" ? role.parent.node.arguments : [];
      const node = first && (literalText(first) === name ? second : propertyOf(first, name));
      return node ? follow({ ...placeOf(use, unit), node }, rest) : [];
    });
}

/** The specifier of the module that SystemJS hands to this function, if it is one of its setters. */
export function specifierForSetter(setter: Path, unit: Unit): string | undefined {
  const role = roleOf(setter);
  if (role.is !== "element" || nameOf(roleOf(role.parent).parent.node) !== "setters")
    return undefined;
  const specifier = systemRegistration(unit)?.specifiers[role.index];
  return specifier ? literalText(specifier) : undefined;
}

function systemRegistration(
  unit: Unit
): { specifiers: (Node | null)[]; declarer: Path } | undefined {
  const start = unit.code.indexOf("System.register(");
  let found: ReturnType<typeof systemRegistration>;
  if (start < 0) return undefined;
  const visit = (call: Path): boolean => {
    const list =
      isCall(call.node) && call.node.start === start ? call.node.arguments.at(-2) : undefined;
    if (list?.type !== "ArrayExpression" || !isCall(call.node)) return true;
    const index = call.node.arguments.length - 1;
    const declarer = { ...childPath(call, "arguments"), node: call.node.arguments[index], index };
    found = { specifiers: list.elements, declarer };
    return false;
  };
  walk(unit.program, unit.childKeys, visit, (node) => node.start <= start && start < node.end);
  return found;
}
