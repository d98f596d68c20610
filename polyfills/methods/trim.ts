import thisString from "../internal/this-string.js";
import withoutLeadingSpace from "../internal/without-leading-space.js";
import withoutTrailingSpace from "../internal/without-trailing-space.js";

/** https://tc39.es/ecma262/#sec-string.prototype.trim */
export default {
  trim: function (this: unknown): string {
    "use strict";
    return withoutTrailingSpace(withoutLeadingSpace(thisString(this)));
  }
};
