import { FATAL_LENGTH } from "../internal/fatal-length.js";
import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.repeat */
export default {
  repeat: function (this: unknown, count: unknown): string {
    "use strict";
    let string = thisString(this);
    let left = toInteger(count);
    // The product also catches Infinity.
    if (!(left >= 0 && left * string.length < FATAL_LENGTH)) throw RangeError("Invalid count");
    let result = "";
    // The string doubles for each binary digit of the count, and is added for each that is set.
    while (left) {
      if (left & 1) result += string;
      left >>>= 1;
      if (left) string += string;
    }
    return result;
  }
};
