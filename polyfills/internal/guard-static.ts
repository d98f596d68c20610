import identity from "./identity.js";
import type { Guard, Marked, Methods, Properties } from "./types.js";
import withMark from "./with-mark.js";

/** Chooses, once, the guard for a method of `String` itself. */
export default function guardStatic(name: string, ponyfills: Methods): Marked<Guard> {
  function guard<Value>(value: Value): Value {
    // `String`, or a class that extends it.
    const isString = value && (value as Properties).fromCharCode;
    return isString && !(value as Properties)[name] ? (ponyfills as Value) : value;
  }
  return withMark(name in String ? identity : guard, "ponyfill");
}
