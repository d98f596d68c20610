// The ways in which bundlers put a module's exports on an object.
import type { Scope } from "../analysis/scope.js";
import {
  isFunction,
  isProperty,
  literalText,
  nameOf,
  type Node,
  type ObjectNode,
  type Property,
  unwrap
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { addTo } from "../util/add-to.js";
import { memoize } from "../util/memoize.js";
import { idOf } from "./module-tables.js";
import { CALL, type Follow, type Outcome, type Place, type Step, type Unit } from "./unit.js";

/** A property that code gives to an object. */
interface Put {
  /** The value, or the getter. Or else the member access, on which more is put. */
  place: Place | Path;
  isGetter?: boolean;
  /** The Turbopack module that it is for, if the code names one. */
  id?: string;
}

type Puts = Map<string, Put[]>;

const byVariable = new WeakMap<Scope, Map<string, Puts>>();
const byMembers = new WeakMap<Put[], Puts>();

/** Follows what is put on a variable under the first step's name. `id` names a Turbopack module. */
export function followPutOn(
  name: string,
  scope: Scope,
  unit: Unit,
  steps: Step[],
  follow: Follow,
  id?: string
): Outcome[] {
  function from(puts: Puts, [key, ...rest]: Step[]): Outcome[] {
    const all = typeof key === "string" ? puts.get(key) : undefined;
    if (!all) return [];
    if (!byMembers.has(all))
      byMembers.set(
        all,
        putsOn(
          all.flatMap(({ place }) => ("depth" in place ? place : [])),
          unit
        )
      );
    const assigned = all.flatMap(({ place, isGetter, id: owner = id }) =>
      "depth" in place || owner !== id ? [] : follow(place, isGetter ? [CALL, ...rest] : rest)
    );
    return [...assigned, ...from(byMembers.get(all) as Puts, rest)];
  }

  if (typeof steps[0] !== "string") return [];
  const known = byVariable.get(scope) ?? new Map<string, Puts>();
  byVariable.set(scope, known);
  if (!known.has(name)) known.set(name, putsOn(scope.usesOf(name), unit));
  return from(known.get(name) as Puts, steps);
}

/** Reads each use of an object once, whatever keys are asked for later. */
function putsOn(uses: Path[], unit: Unit): Puts {
  const puts: Puts = new Map();
  for (const use of uses) {
    const role = roleOf(use);
    const add = ([key, node, isGetter]: Defined, id?: string): void =>
      addTo(puts, key, { place: { node, scope: unit.scopeAt(use), unit }, isGetter, id });
    if (role.is === "argument" && role.index === 0)
      for (const defined of definedBy(role.parent.node.arguments.slice(1))) add(defined);
    const key = role.is === "object" ? nameOf(role.parent.node) : undefined;
    if (key === undefined) continue;
    const next = roleOf(role.parent);
    const around = next.parent.node;
    if (key === "s" && next.is === "callee") {
      const [list, owner] = next.parent.node.arguments;
      for (const defined of definedBy(list ? [list] : []))
        add(defined, owner && (idOf(owner) ?? ""));
    } else if (next.is === "written" && around.type === "AssignmentExpression")
      add([key, around.right, false]);
    else if (next.is === "object" || next.is === "argument")
      addTo(puts, key, { place: role.parent });
  }
  return puts;
}

type Defined = [key: string, value: Node, isGetter: boolean];

/** `{ key: getter }`, `"key", { get }`, `"key", getter`, or `["key", 0, value, "other", getter]`. */
function definedBy([first, second]: Node[]): Defined[] {
  if (!first) return [];
  if (first.type === "ArrayExpression") {
    return first.elements.flatMap((item, place): Defined[] => {
      const key = item ? literalText(item) : undefined;
      const [marker, value] = first.elements.slice(place + 1, place + 3);
      if (key === undefined || !marker) return [];
      return [idOf(marker) === "0" && value ? [key, value, false] : [key, marker, true]];
    });
  }
  if (first.type === "ObjectExpression") {
    const listed = (object: Node | undefined, mayGet: boolean): Defined[] =>
      [...propertiesOf(object)].map(([key, { value }]) => [
        key,
        value,
        mayGet && isFunction(unwrap(value))
      ]);
    // Rspack gives plain values in an object of their own.
    return [...listed(first, true), ...listed(second, false)];
  }
  const key = literalText(first);
  if (!second || key === undefined) return [];
  const value = propertyOf(second, "value");
  return [value ? [key, value, false] : [key, propertyOf(second, "get") ?? second, true]];
}

const tableOf = memoize(
  ({ properties }: ObjectNode) =>
    new Map(properties.filter(isProperty).map((one) => [nameOf(one) ?? "", one])),
  new WeakMap()
);

export const propertiesOf = (object: Node | undefined): Map<string, Property> =>
  object?.type === "ObjectExpression" ? tableOf(object) : new Map();

export const propertyOf = (object: Node, key: string): Node | undefined =>
  propertiesOf(object).get(key)?.value;
