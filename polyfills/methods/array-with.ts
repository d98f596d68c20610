import lengthOf from "../internal/length-of.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-array.prototype.with */
export default {
  "with": function (this: unknown, index: unknown, value: unknown): unknown[] {
    "use strict";
    const list = thisList(this);
    const length = lengthOf(list);
    const relative = toInteger(index);
    const position = relative < 0 ? length + relative : relative;
    if (position < 0 || position >= length) throw RangeError("Invalid index");
    return readAll(length, (place) => (place === position ? value : list[place]));
  }
};
