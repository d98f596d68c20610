import lengthOf from "../internal/length-of.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";

/** https://tc39.es/ecma262/#sec-array.prototype.toreversed */
export default {
  toReversed: function (this: unknown): unknown[] {
    "use strict";
    const list = thisList(this);
    const length = lengthOf(list);
    return readAll(length, (index) => list[length - index - 1]);
  }
};
