import identity from "./identity.js";
import type { Guard, Method, Methods, Properties } from "./types.js";

/** Chooses, once, the guard for a method of arrays and typed arrays. */
export default function guardArrayMethod(name: string, ponyfills: Methods): Guard;
export default function guardArrayMethod(name: string): Guard {
  // From `arguments` for the reason that guardMethod gives.
  const ponyfill = (arguments[1] as Methods)[name] as Method;
  return name in [] && (typeof Int8Array === "undefined" || name in Int8Array.prototype)
    ? identity
    : function <Value>(value: Value): Value {
        if (!isArrayOrTypedArray(value) || name in (value as object)) return value;
        const standIn: Properties = {};
        standIn[name] = function (this: unknown): unknown {
          "use strict";
          return ponyfill.apply(this === standIn ? value : this, arguments as unknown as unknown[]);
        };
        return standIn as Value;
      };
}

function isArrayOrTypedArray(value: unknown): boolean {
  return (
    typeof value === "object" &&
    (value instanceof Array || {}.toString.call(value).slice(-6) === "Array]")
  );
}
