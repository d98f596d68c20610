import callable from "../internal/callable.js";
import lengthOfTyped from "../internal/length-of-typed.js";
import mergeSort from "../internal/merge-sort.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";
import typedCopy from "../internal/typed-copy.js";
import type { List } from "../internal/types.js";

/** Whether the first goes after the second: 0 does after -0, and NaN after all. */
function compareAsNumbers(one: number, other: number): boolean {
  return one === 0 && other === 0 ? 1 / one > 1 / other : one > other || one !== one;
}

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.tosorted */
export default {
  toSorted: function (this: unknown, comparator: unknown): List {
    "use strict";
    const compare = comparator === undefined ? compareAsNumbers : callable(comparator);
    const list = thisList(this);
    return typedCopy(
      list,
      mergeSort(
        readAll(lengthOfTyped(list), (index) => list[index]),
        compare
      )
    );
  }
};
