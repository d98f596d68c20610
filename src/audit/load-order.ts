// When a piece of code first runs while its file loads.
import type { Analysis } from "../analysis/analyze-file.js";
import { usesOfVariableHolding } from "../analysis/references.js";
import { isCalling, useOf } from "../analysis/usage.js";
import { hasOffsetWithin, offsetsOf } from "../parse/mentions.js";
import {
  type FunctionNode,
  isCall,
  isFunction,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { functionAround, type Path, walk } from "../syntax/walk.js";
import { addTo } from "../util/add-to.js";
import { once } from "../util/once.js";
import { QUOTE } from "../util/spellings.js";
import { idOf, idsOf } from "./module-ids.js";

/** The offsets of the calls that lead to it, outermost first, and its own. */
export type CallStack = number[];

/**
 * How deep calls are followed, and how many of a function's first callers. Past these, code counts as
 * running after its file has loaded: an install there helps no use, and a use still needs an install.
 */
const MOST_CALLS = 24;
const MOST_CALLERS = 8;

/** Imports run before anything that has an offset in their file. */
const OFFSET_OF_IMPORTS = -1;

/** A number or a path, as bundlers write them. Any other key is the name of an ordinary method. */
const MODULE_ID = /^\d|\//;
const LITERAL_AS_LAST_ARGUMENT = new RegExp(String.raw`(\d|${QUOTE})\)`, "g");
/** A chunk that is no entry starts by adding its modules to a list: `chunks.push([[7], { … }])`. */
const ADDS_MODULES = /^[^]{0,500}?\.push\(\[/;

export const addsModules = (code: string): boolean => ADDS_MODULES.test(code);

export function compareCallStacks(one: CallStack, other: CallStack): number {
  const place = one.findIndex((offset, index) => offset !== other[index]);
  return place < 0 ? 0 : one[place] - (other[place] ?? 0);
}

/**
 * Undefined for code that is not seen to run until the file has loaded. With `exportsRun`, a wrapped module
 * that is exported counts as run where it is exported, as the files that wait for this one will call it.
 */
export function callStackFinder(
  file: Analysis,
  { exportsRun = false } = {}
): (path: Path) => CallStack | undefined {
  const { code } = file;
  const known = new Map<Node, CallStack | undefined>();
  const isCalled = (path: Path): boolean => isCalling(useOf(path));

  const runsModule = (path: Path): boolean =>
    isCalled(path) || (exportsRun && path.key === "local");

  function callStackOf(path: Path, depth = 0): CallStack | undefined {
    const { type, start } = path.node;
    const owner = functionAround(path) as Path<FunctionNode> | undefined;
    if (!owner) return [type === "ImportDeclaration" ? OFFSET_OF_IMPORTS : start];
    if (!known.has(owner.node) && depth < MOST_CALLS) {
      // A function that calls itself is no earlier for that.
      known.set(owner.node, undefined);
      known.set(owner.node, firstCallOf(owner, depth));
    }
    return known.get(owner.node)?.concat(start);
  }

  function firstCallOf(owner: Path<FunctionNode>, depth: number): CallStack | undefined {
    const [first] = callersOf(owner)
      .slice(0, MOST_CALLERS)
      .map((caller) => callStackOf(caller, depth + 1))
      .filter((stack) => stack !== undefined)
      .sort(compareCallStacks);
    return first;
  }

  function callersOf(owner: Path<FunctionNode>): Path[] {
    const role = roleOf(owner);
    const { type, id } = owner.node;
    if (isCalled(owner)) return [role.parent];
    if (type === "FunctionDeclaration" && id)
      return file.scopeAt(role.parent).lookUp(id.name)?.scope.usesOf(id.name, isCalled) ?? [];
    // esbuild writes a CommonJS module as `wrap({ "name"(exports) {} })`.
    const wrapped = role.is === "property value" ? roleOf(role.parent.parent as Path) : role;
    if (wrapped.is === "argument") {
      const { callee } = wrapped.parent.node;
      if (role.is === "argument" && (isFunction(unwrap(callee)) || nameOf(callee) === "forEach"))
        return [wrapped.parent];
      if (isCalled(wrapped.parent)) return [wrapped.parent];
      if (roleOf(wrapped.parent).is === "initializer")
        return usesOfVariableHolding(wrapped.parent, file.scopeAt).filter(runsModule);
    }
    const moduleId = idsOf(role).find((one) => MODULE_ID.test(one));
    return moduleId
      ? loadersOf(moduleId)
      : usesOfVariableHolding(owner, file.scopeAt).filter(isCalled);
  }

  /** The calls that may load a module, by its id. */
  const loads = once(() => {
    const offsets = offsetsOf(code, LITERAL_AS_LAST_ARGUMENT);
    const calls = new Map<string, Path[]>();
    function visit(path: Path): boolean {
      const id = isCall(path.node) ? idOf(path.node.arguments[0]) : undefined;
      if (id !== undefined) addTo(calls, id, path);
      return true;
    }
    walk(file.program, file.childKeys, visit, (node) =>
      hasOffsetWithin(offsets, node.start, node.end)
    );
    return calls;
  });

  /** A module that its own file never loads is there for the files that wait for this one. */
  const loadersOf = (id: string): Path[] =>
    loads().get(id) ?? (addsModules(code) ? [file.program] : []);

  return (path) => callStackOf(path);
}
