import lengthOfTyped from "../internal/length-of-typed.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";
import typedCopy from "../internal/typed-copy.js";
import type { List } from "../internal/types.js";

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.toreversed */
export default {
  toReversed: function (this: unknown): List {
    "use strict";
    const list = thisList(this);
    const length = lengthOfTyped(list);
    return typedCopy(
      list,
      readAll(length, (index) => list[length - index - 1])
    );
  }
};
