// The functions that bundlers make of CommonJS modules, where they keep no table of modules.
import type { Analysis } from "../analysis/analyze-file.js";
import { type Place, type Value, makerOf, presentIn } from "../analysis/value.js";
import { isFunction, isCall, isProperty, nameOf, unwrap } from "../syntax/node.js";
import { returnsOf } from "../syntax/returns.js";
import { roleOf } from "../syntax/role.js";
import { type Path, walk } from "../syntax/walk.js";
import { makersOf } from "./receivers.js";

/** The functions of the modules that a call of `loader` may run. */
export function wrappedModulesOf(loader: Place, file: Analysis): Path[] {
  return makersOf(loader, file).flatMap(({ node, scope }) => {
    if (isFunction(node)) {
      const path = scope.pathTo(node);
      return path && givesExports(path, file) ? path : [];
    }
    // esbuild and Rolldown write `wrap(function (exports, module) {})` or `wrap({ "name"(exports) {} })`.
    const [given] = isCall(node) ? node.arguments.map(unwrap) : [];
    const module =
      given?.type === "ObjectExpression" ? given.properties.find(isProperty)?.value : given;
    return module && isFunction(module) && module.params.length > 0
      ? (scope.pathTo(module) ?? [])
      : [];
  });
}

/** Rollup writes `function requireTools() { …; return tools; }`, or returns `tools.exports`. */
function givesExports(loader: Path, file: Analysis): boolean {
  const isExports = (value: Value): boolean => {
    const maker = makerOf(value);
    return value.type === "other" || (maker !== undefined && nameOf(maker.node) === "exports");
  };
  const returned = returnsOf(loader, file.childKeys).flatMap((path) =>
    presentIn(file.resolve(path.node, path))
  );
  return returned.length > 0 && returned.every(isExports);
}

/** The `load` of `module.exports = load()` and of `exportAll(load(), exports)`. */
export function loadersPassedOnBy(module: Path, file: Analysis): Place[] {
  const loaders: Place[] = [];
  walk(module, file.childKeys, (path) => {
    const { node } = path;
    if (isCall(node) && node.arguments.length === 0 && isPassedOn(path))
      loaders.push({ node: node.callee, scope: file.scopeAt(path) });
    return path === module || !isFunction(node);
  });
  return loaders;
}

function isPassedOn(load: Path): boolean {
  const role = roleOf(load);
  if (role.is === "assigned") return nameOf(role.parent.node.left) === "exports";
  return role.is === "argument" && role.index === 0 && role.parent.node.arguments.length === 2;
}
