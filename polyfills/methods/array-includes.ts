import thisValue from "../internal/this-value.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-array.prototype.includes */
export default {
  includes: function (this: unknown, searchElement: unknown): boolean {
    "use strict";
    const list = Object(thisValue(this)) as ArrayLike<unknown>;
    const length = toInteger(list.length);
    const start = length > 0 && arguments.length > 1 ? toInteger(arguments[1]) : 0;
    let index = start < 0 ? Math.max(length + start, 0) : start;
    for (; index < length; index++) {
      const element = list[index];
      if (element === searchElement || (element !== element && searchElement !== searchElement))
        break;
    }
    // Not `true` or `false` as such, which a minifier may write as numbers.
    return index < length;
  }
};
