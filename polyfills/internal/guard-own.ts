import identity from "./identity.js";
import standInFor from "./stand-in-for.js";
import type { Guard, Methods, Properties } from "./types.js";

/**
 * Chooses, once, the guard for a static method of a constructor and of its subclasses. `find` gives
 * the constructor, which the program may install later, or false.
 */
export default function guardOwn(name: string, ponyfills: Methods, find: () => unknown): Guard;
export default function guardOwn(name: string, ponyfills: Methods): Guard {
  // From `arguments` for the reason that guardMethod gives.
  const find = arguments[2] as () => Properties | false;
  return find() && (find() as Properties)[name]
    ? identity
    : function <Value>(value: Value): Value {
        const isOwner =
          typeof value === "function" && (value === find() || {}.isPrototypeOf.call(find(), value));
        return isOwner && !(value as unknown as Properties)[name]
          ? standInFor(value, name, ponyfills)
          : value;
      };
}
