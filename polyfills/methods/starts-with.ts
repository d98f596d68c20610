import searchText from "../internal/search-text.js";
import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.startswith */
export default {
  startsWith: function (this: unknown, searchString: unknown): boolean {
    "use strict";
    const string = thisString(this);
    const search = searchText(searchString);
    const start = Math.max(arguments.length > 1 ? toInteger(arguments[1]) : 0, 0);
    return string.substring(start, start + search.length) === search;
  }
};
