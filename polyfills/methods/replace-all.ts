import isObject from "../internal/is-object.js";
import isPresent from "../internal/is-present.js";
import requireGlobal from "../internal/require-global.js";
import substitute from "../internal/substitute.js";
import thisValue from "../internal/this-value.js";
import toText from "../internal/to-text.js";
import wellKnownSymbol from "../internal/well-known-symbol.js";

/** https://tc39.es/ecma262/#sec-string.prototype.replaceall */
export default {
  replaceAll: function (this: unknown, searchValue: unknown, replaceValue: unknown): unknown {
    "use strict";
    const value = thisValue(this);
    if (isObject(searchValue)) {
      const isPattern = requireGlobal(searchValue);
      const replace = wellKnownSymbol("replace");
      if (replace) {
        const replacer = searchValue[replace];
        if (isPresent(replacer))
          return Function.prototype.call.call(replacer, searchValue, value, replaceValue);
      } else if (isPattern) {
        return toText(value).replace(searchValue as unknown as RegExp, replaceValue as string);
      }
    }

    return replaceTexts(toText(value), toText(searchValue), replaceValue);
  }
};

function replaceTexts(string: string, search: string, replaceValue: unknown): string {
  const replacement = typeof replaceValue === "function" ? replaceValue : toText(replaceValue);
  let result = "";
  let from = 0;
  let at = string.indexOf(search);
  while (at >= 0) {
    result += string.slice(from, at);
    result +=
      typeof replacement === "string"
        ? substitute(search, string, at, replacement)
        : toText(replacement(search, at, string));
    from = at + search.length;
    // `indexOf` clamps its start, so an empty search would find the end again and again.
    at = at < string.length ? string.indexOf(search, at + (search.length || 1)) : -1;
  }
  return result + string.slice(from);
}
