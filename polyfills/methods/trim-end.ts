import thisString from "../internal/this-string.js";
import withoutTrailingSpace from "../internal/without-trailing-space.js";

/** https://tc39.es/ecma262/#sec-string.prototype.trimend */
export default {
  trimEnd: function (this: unknown): string {
    "use strict";
    return withoutTrailingSpace(thisString(this));
  }
};
