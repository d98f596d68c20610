// What the resolver answers, and the ways in which answers combine.
import { TYPED_ARRAYS } from "../catalogue/names.js";
import { isFunction, type Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import type { Binding, Scope } from "./scope.js";

/** One thing that an expression may give. */
export interface Value {
  /** `other` is known to be none of the rest. */
  type: "string" | "array" | "nullish" | "other" | "global" | "unknown";
  /** A string's text, or a global's dotted path such as "String.prototype". */
  name?: string;
  /** Only a type, a cast or a name suggests it. */
  isGuess?: boolean;
  /** The marks of the guards that it has been through. */
  guards?: readonly string[];
  origin?: Origin;
}

/** An expression, and the scope that it stands in. */
export interface Place {
  node: Node;
  scope: Scope;
}

/** Where a value was made, past all variables: an expression or a module, and what is read from it. */
export type Origin = (Place | { specifier: string }) & { keys: readonly string[] };

export interface Constant {
  value: unknown;
  /** It rests on what the host's `define` replaces. */
  isDefined?: boolean;
}

export interface Resolved {
  /** All that the file's own code can make it. */
  values: readonly Value[];
  /** The language guarantees that it is one of them. Only this may remove or narrow a guard. */
  isCertain: boolean;
  /** Its value, where that can be worked out and getting it has no effect. */
  constant?: Constant;
  /** The variables that hold it on its way. */
  variables?: readonly Binding[];
}

/** A longer list of values or of assignments ends in an unknown value, and so gets every guard. */
export const MOST_VALUES = 32;

export const UNKNOWN: Resolved = { values: [{ type: "unknown" }], isCertain: false };

export const only = (value: Value): Resolved => ({
  values: [value],
  isCertain: value.type !== "unknown"
});

/** As `{ ...resolved, ...change }`, which V8 does ten times slower. */
export const changed = (
  resolved: Resolved,
  {
    isCertain = resolved.isCertain,
    constant = resolved.constant,
    variables = resolved.variables
  }: Partial<Resolved>
): Resolved => ({ values: resolved.values, isCertain, constant, variables });

export const unsure = (resolved: Resolved): Resolved => changed(resolved, { isCertain: false });

/** For a value that must still be evaluated, though it is known. */
export const withoutConstant = ({ values, isCertain, variables }: Resolved): Resolved => ({
  values,
  isCertain,
  variables
});

export function union(all: readonly Resolved[]): Resolved {
  const values: Value[] = [];
  const variables: Binding[] = [];
  for (const one of all) {
    addNew(values, one.values);
    addNew(variables, one.variables ?? []);
  }
  const fits = values.length <= MOST_VALUES;
  return {
    values: fits ? values : [...values.slice(0, MOST_VALUES - 1), ...UNKNOWN.values],
    isCertain: fits && all.every(({ isCertain }) => isCertain),
    variables: variables.slice(0, MOST_VALUES)
  };
}

/** One past the limit is enough to show that a list has overflowed. */
function addNew<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) if (list.length <= MOST_VALUES && !list.includes(item)) list.push(item);
}

/** A guess adds a value to what is unsure. It takes none away, and changes nothing that is known. */
export function withGuess(resolved: Resolved, value: Value): Resolved {
  if (resolved.isCertain || resolved.constant) return resolved;
  return union([resolved, only({ ...value, isGuess: true })]);
}

/** Its one possible value, as far as the file shows. */
export const soleValue = ({ values }: Resolved): Value | undefined =>
  values.length === 1 ? values[0] : undefined;

export const isGlobal = (value: Value | undefined, path: string): boolean =>
  value?.type === "global" && value.name === path;

/** The expression that gave the value, or the object that the value was destructured from. */
export const makerOf = ({ origin }: Value): Place | undefined =>
  origin && "node" in origin ? origin : undefined;

/** The expression that gave this very value. */
export const directMakerOf = (value: Value): Place | undefined =>
  value.origin?.keys.length === 0 ? makerOf(value) : undefined;

/** The function of this file that the value is. */
export function functionOf(value: Value): Path | undefined {
  const maker = makerOf(value);
  return maker && isFunction(maker.node) ? maker.scope.pathTo(maker.node) : undefined;
}

/** The values other than `null` and `undefined`, on which any call would throw anyway. */
export const presentIn = ({ values }: Resolved): Value[] =>
  values.filter(({ type }) => type !== "nullish");

/** The object that a value finds its built-ins on: "String.prototype" for a string. */
export function holderIn({ type, name = "" }: Value): string | undefined {
  if (type === "string") return "String.prototype";
  if (type === "array") return "Array.prototype";
  if (type !== "global") return undefined;
  const [owner] = name.split(".", 1);
  return TYPED_ARRAYS.has(owner) ? `Array${name.slice(owner.length)}` : name;
}

export const withOrigin = (resolved: Resolved, origin: Origin): Resolved => ({
  values: resolved.values.map(({ type, name, isGuess, guards }) => ({
    type,
    name,
    isGuess,
    guards,
    origin
  })),
  isCertain: resolved.isCertain,
  constant: resolved.constant
});
