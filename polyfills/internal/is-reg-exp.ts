import isObject from "./is-object.js";
import wellKnownSymbol from "./well-known-symbol.js";

/** https://tc39.es/ecma262/#sec-isregexp; truthy or falsy. */
export default function isRegExp(value: unknown): unknown {
  if (!isObject(value)) return false;
  const match = wellKnownSymbol("match");
  if (!match) return {}.toString.call(value) === "[object RegExp]";
  const matcher = value[match];
  return matcher === undefined ? value instanceof RegExp : matcher;
}
