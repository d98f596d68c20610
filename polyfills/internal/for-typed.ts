import { IS_REHEARSAL } from "../rehearsal/flag.js";
import type { ForTyped } from "./guard-array-method.js";
import type { Methods } from "./types.js";

/** False where the typed arrays have the method, or there are none. */
export default function forTyped(name: string, ponyfills: Methods): ForTyped | false {
  if (typeof Int8Array === "undefined" || (IS_REHEARSAL ? false : name in Int8Array.prototype))
    return false;
  // In ES5 they share no constructor, and this is `Function.prototype`.
  const Typed = Object.getPrototypeOf(Int8Array);
  return function (value) {
    const isOfThisRealm = Typed.prototype && (value === Typed.prototype || value instanceof Typed);
    const isTyped = isOfThisRealm || {}.toString.call(value).slice(-"Array]".length) === "Array]";
    return isTyped && ponyfills;
  };
}
