import lastMatch from "../internal/last-match.js";
import lengthOfTyped from "../internal/length-of-typed.js";
import thisList from "../internal/this-list.js";

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlastindex */
export default {
  findLastIndex: function (this: unknown, _predicate: unknown): number {
    "use strict";
    const list = thisList(this);
    return lastMatch(list, lengthOfTyped(list), arguments).index;
  }
};
