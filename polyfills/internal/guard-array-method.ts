import identity from "./identity.js";
import standInFor from "./stand-in-for.js";
import type { Guard, Methods, Properties } from "./types.js";

/** Gives the ponyfill for a typed array, or for the prototype of some. */
export type ForTyped = (value: unknown) => Methods | false;

/** Chooses, once, the guard for a method of arrays. */
export default function guardArrayMethod(
  name: string,
  ofArrays: Methods,
  forTyped?: ForTyped | false
): Guard;
export default function guardArrayMethod(name: string, ofArrays: Methods): Guard {
  // From `arguments` for the reason that guardMethod gives.
  const forTyped = arguments[2] as ForTyped | undefined;
  return name in [] && !forTyped
    ? identity
    : function <Value>(value: Value): Value {
        // Neither `Array.isArray` nor one read runs a trap of a Proxy that the native call would not.
        const ponyfills =
          (Array.isArray ? Array.isArray(value) : value === Array.prototype) ||
          value instanceof Array
            ? ofArrays
            : forTyped && typeof value === "object" && forTyped(value);
        const isLacking = ponyfills && (value as Properties)[name] === undefined;
        return isLacking ? standInFor(value, name, ponyfills) : value;
      };
}
