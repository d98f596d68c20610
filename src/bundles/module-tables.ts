// The tables in which webpack, Rspack and Turbopack keep modules, and what loads from them.
import {
  identifierName,
  isCall,
  isFunction,
  isIdentifier,
  isMember,
  isProperty,
  literalText,
  nameOf,
  type Node
} from "../sites/node.js";
import { outermost, type Path, walk } from "../sites/walk.js";
import type { Place, Unit } from "./unit.js";

export function idOf(node: Node | null | undefined): string | undefined {
  if (!node) return undefined;
  return node.type === "Literal" && typeof node.value === "number"
    ? String(node.value)
    : literalText(node);
}

/** webpack's `{ id: factory }` and `[factory]`, and Turbopack's `[id, id, factory]`. */
export function moduleTableOf({ program, childKeys }: Unit): Map<string, Path[]> {
  const table = new Map<string, Path[]>();
  walk(program, childKeys, (factory) => {
    if (!isFunction(factory.node)) return true;
    for (const id of idsOf(outermost(factory)))
      if (!table.get(id)?.push(factory)) table.set(id, [factory]);
    return true;
  });
  return table;
}

function idsOf({ parent, index }: Path): string[] {
  if (!parent) return [];
  const holder = parent.node;
  if (isProperty(holder)) return [idOf(holder.key) ?? nameOf(holder) ?? ""];
  if (holder.type !== "ArrayExpression") return [];
  const ids: string[] = [];
  for (let id; (id = idOf(holder.elements[index - ids.length - 1])) !== undefined;) ids.push(id);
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

/** The third parameter of a module's function, Turbopack's context, or a runtime's own `require`. */
export function isModuleLoader(callee: Node, { scope, unit }: Place): boolean {
  if (isMember(callee) && !/^[ir]$/.test(nameOf(callee) ?? "")) return false;
  const name = identifierName(isMember(callee) ? callee.object : callee) ?? "";
  const binding = scope.lookUp(name);
  if (binding?.init)
    return (
      isFunction(binding.init) &&
      /\bexports\b[^]*\]\s*(\.call)?\([^]*\.exports\b/.test(
        unit.code.slice(binding.init.start, binding.init.end)
      )
    );
  const owner = binding?.scope.path;
  if (
    !owner ||
    !isFunction(owner.node) ||
    identifierName(owner.node.params[isMember(callee) ? 0 : 2]) !== name
  )
    return false;
  const holder = outermost(owner);
  return holder.key === "value" || holder.key === "elements";
}
