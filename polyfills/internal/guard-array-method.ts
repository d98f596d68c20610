import identity from "./identity.js";
import standInFor from "./stand-in-for.js";
import thisValue from "./this-value.js";
import type { Guard, Method, Methods, Properties } from "./types.js";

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
        const found = (ponyfills && (value as Properties)[name]) as Method | undefined;
        if (!ponyfills || (found !== undefined && name in (value as object))) return value;
        const standIn = standInFor(value, name, ponyfills);
        // A proxy has made this up. It may be a method of its own, or only wrap the missing native.
        if (found) {
          const ponyfill = ponyfills[name];
          (standIn as Properties)[name] = function (this: unknown): unknown {
            try {
              return found.apply(thisValue(this), arguments as never);
            } catch (error) {
              if (!(error instanceof TypeError)) throw error;
              return ponyfill.apply(this as never, arguments as never);
            }
          };
        }
        return standIn;
      };
}
