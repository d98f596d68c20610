import lastMatch from "../internal/last-match.js";
import lengthOf from "../internal/length-of.js";
import thisList from "../internal/this-list.js";

/** https://tc39.es/ecma262/#sec-array.prototype.findlast */
export default {
  findLast: function (this: unknown, _predicate: unknown): unknown {
    "use strict";
    const list = thisList(this);
    return lastMatch(list, lengthOf(list), arguments).value;
  }
};
