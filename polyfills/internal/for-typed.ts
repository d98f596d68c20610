import type { ForTyped } from "./guard-array-method.js";
import type { Methods } from "./types.js";

/** False where the typed arrays have the method, or there are none. */
export default function forTyped(name: string, ponyfills: Methods): ForTyped | false {
  // In ES5 they share no constructor, and this is `Function.prototype`.
  const Typed =
    typeof Int8Array !== "undefined" &&
    !(name in Int8Array.prototype) &&
    Object.getPrototypeOf(Int8Array);
  return (
    Typed &&
    ((value: unknown) =>
      ((Typed.prototype && (value === Typed.prototype || value instanceof Typed)) ||
        {}.toString.call(value).slice(-6) === "Array]") &&
      ponyfills)
  );
}
