import searchText from "../internal/search-text.js";
import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.endswith */
export default {
  endsWith: function (this: unknown, searchString: unknown): boolean {
    "use strict";
    const string = thisString(this);
    const search = searchText(searchString);
    const endPosition: unknown = arguments.length > 1 ? arguments[1] : undefined;
    const end =
      endPosition === undefined ? string.length : Math.min(toInteger(endPosition), string.length);
    return string.substring(end - search.length, end) === search;
  }
};
