import padding from "../internal/padding.js";
import thisString from "../internal/this-string.js";

/** https://tc39.es/ecma262/#sec-string.prototype.padend */
export default {
  padEnd: function (this: unknown, maxLength: unknown): string {
    "use strict";
    const string = thisString(this);
    return string + padding(string, maxLength, arguments.length > 1 ? arguments[1] : undefined);
  }
};
