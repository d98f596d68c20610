import lengthOfTyped from "../internal/length-of-typed.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";
import toInteger from "../internal/to-integer.js";
import typedCopy from "../internal/typed-copy.js";
import type { List } from "../internal/types.js";

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.with */
export default {
  "with": function (this: unknown, index: unknown, value: unknown): List {
    "use strict";
    const list = thisList(this);
    const length = lengthOfTyped(list);
    const relative = toInteger(index);
    const position = relative < 0 ? length + relative : relative;
    // To convert the value may resize the buffer, so the index is tested after it.
    const number = typedCopy(list, [value])[0];
    if (position < 0 || list[position] === undefined) throw RangeError("Invalid index");
    return typedCopy(
      list,
      readAll(length, (place) => (place === position ? number : list[place]))
    );
  }
};
