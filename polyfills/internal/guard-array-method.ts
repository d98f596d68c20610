import { IS_REHEARSAL } from "../rehearsal/flag.js";
import unlessNative from "../rehearsal/unless-native.js";
import identity from "./identity.js";
import standInFor from "./stand-in-for.js";
import thisValue from "./this-value.js";
import type { Guard, Marked, Method, Methods, Properties } from "./types.js";
import withMark from "./with-mark.js";

/** Gives the ponyfill for a typed array, or for the prototype of some. */
export type ForTyped = (value: unknown) => Methods | false;

/** Neither test runs a trap of a Proxy that the native call would not. */
const isArray = (value: unknown): boolean =>
  (Array.isArray ? Array.isArray(value) : value === Array.prototype) || value instanceof Array;

/** For a method that a proxy has made up. It may be one of its own, or only wrap the missing native. */
function withFallback(madeUp: Method, ponyfill: Method): Method {
  return function () {
    try {
      return madeUp.apply(thisValue(this), arguments as never);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return ponyfill.apply(this, arguments as never);
    }
  };
}

/** Chooses, once, the guard for a method of arrays. */
export default function guardArrayMethod(
  name: string,
  ofArrays: Methods,
  forTyped?: ForTyped | false
): Marked<Guard, "ponyfillArray"> {
  function guard<Value>(value: Value): Value {
    const ponyfills = isArray(value)
      ? ofArrays
      : forTyped && typeof value === "object" && forTyped(value);
    if (!ponyfills) return value;
    let found = (value as Properties)[name] as Method | undefined;
    if (IS_REHEARSAL) found = unlessNative(found, name);
    if (found !== undefined && name in (value as object)) return value;
    const standIn = standInFor(value, name, ponyfills);
    if (found) (standIn as Properties)[name] = withFallback(found, ponyfills[name] as Method);
    return standIn;
  }
  return withMark((IS_REHEARSAL ? false : name in [] && !forTyped) ? identity : guard, {
    ponyfillArray: "ponyfillArray"
  });
}
