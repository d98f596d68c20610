// The tables in which webpack, Rspack and Turbopack keep modules, and what loads from them.
import type { Scope } from "../analysis/scope.js";
import {
  identifierName,
  isCall,
  isFunction,
  isIdentifier,
  isMember,
  literalText,
  nameOf,
  type Node
} from "../syntax/node.js";
import { deferredBodies } from "../parse/parse.js";
import { type Role, roleOf } from "../syntax/role.js";
import { inherited, type Path, walk } from "../syntax/walk.js";
import type { Place, Unit } from "./unit.js";

/** Where a table stands. A dependency that was bundled before has one inside a module. */
interface Position {
  /** The nearest function, or the file. */
  around: Node;
  /** How many modules hold it. */
  nesting: number;
}

/** A function that a bundler's runtime runs as a module. */
export interface Factory extends Position {
  path: Path;
  unit: Unit;
}

/** The factories of one file: by id, then by what is around their table. */
export type ModuleTable = Map<string, Map<Node, Factory[]>>;

const RUNS_MODULE = /\bexports\b[^]*\]\s*(\.call)?\([^]*\.exports\b/;

export function idOf(node: Node | null | undefined): string | undefined {
  if (!node) return undefined;
  // webpack 4 starts with `require((require.s = 7))`.
  if (node.type === "AssignmentExpression") return idOf(node.right);
  return node.type === "Literal" && typeof node.value === "number"
    ? String(node.value)
    : literalText(node);
}

/** webpack's `{ id: factory }` and `[factory]`, and Turbopack's `[id, id, factory]`. */
export function moduleTableOf(unit: Unit): ModuleTable {
  const table: ModuleTable = new Map();
  const isOfTurbopack = unit.code.includes("TURBOPACK");
  const inside = inherited<Position>((path, outer = { around: path.node, nesting: 0 }) =>
    isFunction(path.node)
      ? { around: path.node, nesting: outer.nesting + Math.sign(idsOf(roleOf(path)).length) }
      : outer
  );
  function add(id: string, path: Path): void {
    const position = inside(path.parent as Path);
    const withId = table.get(id) ?? new Map<Node, Factory[]>();
    const known = withId.get(position.around) ?? [];
    if (known.at(-1)?.path.node !== path.node) known.push({ path, unit, ...position });
    table.set(id, withId.set(position.around, known));
  }
  walk(unit.program, unit.childKeys, (path) => {
    if (isFunction(path.node)) for (const id of idsOf(roleOf(path))) add(id, path);
    const merged = mergedModuleAt(path, unit);
    if (merged) add(merged.id, merged.factory);
    // A table in a function that was put off names nothing lacking, unless it is the file's own.
    return (
      path.depth < 8 ||
      !deferredBodies.has(path.node) ||
      path.node.type === "ObjectExpression" ||
      isOfTurbopack
    );
  });
  return table;
}

/** Turbopack merges modules into one factory, where `context.s([…], id)` gives each its exports. */
function mergedModuleAt(path: Path, unit: Unit): { id: string; factory: Path } | undefined {
  const { node } = path;
  if (!isCall(node) || !isMember(node.callee) || nameOf(node.callee) !== "s") return undefined;
  const id = node.arguments[0]?.type === "ArrayExpression" ? idOf(node.arguments[1]) : undefined;
  if (id === undefined) return undefined;
  const factory = unit.scopeAt(path).lookUp(identifierName(node.callee.object) ?? "")?.scope.path;
  return factory && isFunction(factory.node) ? { id, factory } : undefined;
}

export function idsOf(role: Role): string[] {
  if (role.is === "property value")
    return [idOf(role.parent.node.key) ?? nameOf(role.parent.node) ?? ""];
  if (role.is !== "element") return [];
  const { parent, index } = role;
  const ids: string[] = [];
  for (let id; (id = idOf(parent.node.elements[index - ids.length - 1])) !== undefined;)
    ids.push(id);
  return ids.length > 0 ? ids : [String(firstIdOf(parent) + index)];
}

/** webpack writes a list that starts at id 20 as `Array(20).concat([…])`. */
function firstIdOf(list: Path): number {
  const call = list.parent?.node;
  const callee = call && isCall(call) ? call.callee : undefined;
  const holes = callee && isMember(callee) && nameOf(callee) === "concat" && callee.object;
  if (!holes || !isCall(holes) || !isIdentifier(holes.callee, "Array")) return 0;
  return Number(idOf(holes.arguments[0]) ?? 0);
}

/**
 * The scope around a callee that loads modules: the third parameter of a module's function,
 * Turbopack's context, or a runtime's own `require`. Undefined for any other callee.
 */
export function scopeOfLoader(callee: Node, { scope, unit }: Place): Scope | undefined {
  if (isMember(callee) && !/^[ir]$/.test(nameOf(callee) ?? "")) return undefined;
  const name = identifierName(isMember(callee) ? callee.object : callee) ?? "";
  const binding = scope.lookUp(name);
  if (!binding) return undefined;
  const [{ init }] = binding.declarations;
  if (init) {
    const isRequire = isFunction(init) && RUNS_MODULE.test(unit.code.slice(init.start, init.end));
    return isRequire ? binding.scope : undefined;
  }
  const owner = binding.scope.path;
  const isParameter =
    isFunction(owner.node) && identifierName(owner.node.params[isMember(callee) ? 0 : 2]) === name;
  return isParameter && idsOf(roleOf(owner)).length > 0 ? binding.scope.parent : undefined;
}
