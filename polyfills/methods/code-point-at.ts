import codePointOf from "../internal/code-point-of.js";
import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.codepointat */
export default {
  codePointAt: function (this: unknown, position: unknown): number | undefined {
    "use strict";
    const string = thisString(this);
    const index = toInteger(position);
    return index >= 0 && index < string.length ? codePointOf(string, index) : undefined;
  }
};
