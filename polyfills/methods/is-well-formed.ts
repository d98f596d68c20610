import nextLoneSurrogate from "../internal/next-lone-surrogate.js";
import thisString from "../internal/this-string.js";

/** https://tc39.es/ecma262/#sec-string.prototype.iswellformed */
export default {
  isWellFormed: function (this: unknown): boolean {
    "use strict";
    return nextLoneSurrogate(thisString(this), 0) < 0;
  }
};
