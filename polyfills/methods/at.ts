import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.at */
export default {
  at: function (this: unknown, index: unknown): string | undefined {
    "use strict";
    const string = thisString(this);
    const relative = toInteger(index);
    return string.charAt(relative < 0 ? string.length + relative : relative) || undefined;
  }
};
