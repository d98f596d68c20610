import thisValue from "../internal/this-value.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-array.prototype.includes */
export default {
  includes: function (this: unknown, searchElement: unknown): boolean {
    "use strict";
    const list = Object(thisValue(this)) as ArrayLike<unknown>;
    const length = toInteger(list.length);
    if (length <= 0) return false;
    const start = arguments.length > 1 ? toInteger(arguments[1]) : 0;
    for (let index = start < 0 ? Math.max(length + start, 0) : start; index < length; index++) {
      const element = list[index];
      if (element === searchElement || (element !== element && searchElement !== searchElement)) {
        return true;
      }
    }
    return false;
  }
};
