import callable from "../internal/callable.js";
import lengthOf from "../internal/length-of.js";
import mergeSort from "../internal/merge-sort.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";
import toText from "../internal/to-text.js";

function compareAsText(one: unknown, other: unknown): boolean {
  return toText(one) > toText(other);
}

/** https://tc39.es/ecma262/#sec-array.prototype.tosorted */
export default {
  toSorted: function (this: unknown, comparator: unknown): unknown[] {
    "use strict";
    const compare = comparator === undefined ? compareAsText : callable(comparator);
    const list = thisList(this);
    return mergeSort(
      readAll(lengthOf(list), (index) => list[index]),
      compare
    );
  }
};
