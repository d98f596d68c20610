import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.repeat */
export default {
  repeat: function (this: unknown, count: unknown): string {
    "use strict";
    let string = thisString(this);
    let left = toInteger(count);
    // The product also catches Infinity, and lengths at which old V8 aborts instead of throwing.
    if (!(left >= 0 && left * string.length < 1 << 30)) throw RangeError("Invalid count");
    let result = "";
    while (left) {
      if (left & 1) result += string;
      left >>>= 1;
      if (left) string += string;
    }
    return result;
  }
};
