import isObject from "../internal/is-object.js";
import isPresent from "../internal/is-present.js";
import isRegExp from "../internal/is-reg-exp.js";
import splitByRegExp from "../internal/split-by-reg-exp.js";
import thisValue from "../internal/this-value.js";
import toText from "../internal/to-text.js";
import wellKnownSymbol from "../internal/well-known-symbol.js";

/** https://tc39.es/ecma262/#sec-string.prototype.split */
export default {
  split: function (this: unknown, separator: unknown, limit: unknown): unknown {
    "use strict";
    const value = thisValue(this);
    const split = wellKnownSymbol("split");
    if (split && isObject(separator)) {
      const splitter = separator[split];
      if (isPresent(splitter))
        return Function.prototype.call.call(splitter, separator, value, limit);
    }

    const string = toText(value);
    const most = limit === undefined ? Infinity : (limit as number) >>> 0;
    let pieces: unknown[] = [string];
    if (!split && isRegExp(separator)) pieces = splitByRegExp(string, separator as RegExp);
    else if (separator !== undefined) pieces = splitByText(string, toText(separator));
    if (pieces.length > most) pieces.length = most;
    return pieces;
  }
};

function splitByText(string: string, search: string): string[] {
  const pieces: string[] = [];
  let from = 0;
  if (!search) {
    for (; from < string.length; from++) pieces.push(string.charAt(from));
    return pieces;
  }
  for (let at = string.indexOf(search); at >= 0; at = string.indexOf(search, from)) {
    pieces.push(string.slice(from, at));
    from = at + search.length;
  }
  pieces.push(string.slice(from));
  return pieces;
}
