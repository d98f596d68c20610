import { IS_REHEARSAL } from "../rehearsal/flag.js";
import unlessNative from "../rehearsal/unless-native.js";
import identity from "./identity.js";
import type { Guard, Marked, Methods, Properties } from "./types.js";
import withMark from "./with-mark.js";

/** Chooses, once, the guard for a method of `String` itself. */
export default function guardStatic(name: string, ponyfills: Methods): Marked<Guard> {
  function guard<Value>(value: Value): Value {
    // `String`, or a class that extends it.
    const isString = value && (value as Properties).fromCharCode;
    return isString &&
      !(IS_REHEARSAL
        ? unlessNative((value as Properties)[name], name)
        : (value as Properties)[name])
      ? (ponyfills as Value)
      : value;
  }
  return withMark((IS_REHEARSAL ? false : name in String) ? identity : guard, {
    ponyfill: "ponyfill"
  });
}
