import identity from "./identity.js";
import standInFor from "./stand-in-for.js";
import type { Guard, Methods, Properties } from "./types.js";

/** Chooses, once, the guard for a method of arrays and, given their ponyfill, of typed arrays. */
export default function guardArrayMethod(name: string, ofArrays: Methods, ofTyped?: Methods): Guard;
export default function guardArrayMethod(name: string, ofArrays: Methods): Guard {
  // From `arguments` for the reason that guardMethod gives.
  const ofTyped = arguments[2] as Methods | undefined;
  // In ES5 the typed arrays share no constructor, and this is `Function.prototype`.
  const Typed = typeof Int8Array !== "undefined" && ofTyped && Object.getPrototypeOf(Int8Array);
  const shared = Typed && (Typed.prototype as object | undefined);
  return name in [] && (!Typed || name in Int8Array.prototype)
    ? identity
    : function <Value>(value: Value): Value {
        // Neither `Array.isArray` nor one read runs a trap of a Proxy that the native call would not.
        const ponyfills =
          typeof value === "object" &&
          ((Array.isArray && Array.isArray(value)) || value instanceof Array
            ? ofArrays
            : ((shared && (value === shared || value instanceof Typed)) ||
                {}.toString.call(value).slice(-6) === "Array]") &&
              ofTyped);
        const isLacking = ponyfills && (value as Properties)[name] === undefined;
        return isLacking ? standInFor(value, name, ponyfills) : value;
      };
}
