import thisString from "../internal/this-string.js";
import withoutLeadingSpace from "../internal/without-leading-space.js";

/** https://tc39.es/ecma262/#sec-string.prototype.trimstart */
export default {
  trimStart: function (this: unknown): string {
    "use strict";
    return withoutLeadingSpace(thisString(this));
  }
};
