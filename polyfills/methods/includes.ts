import searchText from "../internal/search-text.js";
import thisString from "../internal/this-string.js";

/** https://tc39.es/ecma262/#sec-string.prototype.includes */
export default {
  includes: function (this: unknown, searchString: unknown): boolean {
    "use strict";
    // `indexOf` converts and clamps the position as this method must.
    return (
      thisString(this).indexOf(
        searchText(searchString),
        (arguments.length > 1 ? arguments[1] : 0) as number
      ) >= 0
    );
  }
};
