// The ways in which bundlers put a module's exports on an object.
import type { Scope } from "../analysis/scope.js";
import { isFunction, isProperty, literalText, nameOf, type Node, unwrap } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { idOf } from "./module-tables.js";
import { CALL, type Follow, type Outcome, type Place, type Step, type Unit } from "./unit.js";

/** Follows what is put on a variable under the first step's name. `id` names a Turbopack module. */
export function followPutOn(
  name: string,
  scope: Scope,
  unit: Unit,
  steps: Step[],
  follow: Follow,
  id?: string
): Outcome[] {
  const at = (node: Node, beside: Path): Place => ({ node, scope: unit.scopeAt(beside), unit });

  function from(path: Path, [key, ...rest]: Step[]): Outcome[] {
    const role = roleOf(path);
    const on = (definitions: ReturnType<typeof definedBy>): Outcome[] =>
      definitions.flatMap(([value, isGetter]) =>
        follow(at(value, role.parent), isGetter ? [CALL, ...rest] : rest)
      );
    if (typeof key !== "string") return [];
    if (role.is === "argument" && role.index === 0)
      return on(definedBy(role.parent.node.arguments.slice(1), key));
    if (role.is !== "object") return [];
    const member = role.parent;
    const next = roleOf(member);
    if (nameOf(member.node) === "s" && next.is === "callee") {
      const [list, owner] = next.parent.node.arguments;
      return on(list && (!owner || idOf(owner) === id) ? definedBy([list], key) : []);
    }
    if (nameOf(member.node) !== key) return [];
    const around = next.parent.node;
    const isAssigned = next.is === "written" && around.type === "AssignmentExpression";
    return isAssigned ? on([[around.right, false]]) : from(member, rest);
  }

  return scope.usesOf(name).flatMap((path) => from(path, steps));
}

/** `{ key: getter }`, `"key", { get }`, `"key", getter`, or `["key", 0, value, "other", getter]`. */
function definedBy([first, second]: Node[], key: string): [value: Node, isGetter: boolean][] {
  if (!first) return [];
  if (first.type === "ArrayExpression") {
    const place = first.elements.findIndex((item) => item && literalText(item) === key);
    const [marker, value] = place < 0 ? [] : first.elements.slice(place + 1, place + 3);
    if (!marker) return [];
    return idOf(marker) === "0" && value ? [[value, false]] : [[marker, true]];
  }
  if (first.type === "ObjectExpression") {
    const getter = propertyOf(first, key);
    // Rspack gives plain values in an object of their own.
    const value = second && propertyOf(second, key);
    return getter ? [[getter, isFunction(unwrap(getter))]] : value ? [[value, false]] : [];
  }
  if (!second || literalText(first) !== key) return [];
  const value = propertyOf(second, "value");
  return value ? [[value, false]] : [[propertyOf(second, "get") ?? second, true]];
}

const tables = new WeakMap<Node, Map<string | undefined, Node>>();

export function propertyOf(object: Node, key: string): Node | undefined {
  if (object.type !== "ObjectExpression") return undefined;
  if (!tables.has(object)) {
    tables.set(
      object,
      new Map(object.properties.filter(isProperty).map((one) => [nameOf(one), one.value]))
    );
  }
  return tables.get(object)?.get(key);
}
