import lengthOf from "../internal/length-of.js";
import { MAX_SAFE_INTEGER } from "../internal/max-safe-integer.js";
import readAll from "../internal/read-all.js";
import thisList from "../internal/this-list.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-array.prototype.tospliced */
export default {
  toSpliced: function (this: unknown, start: unknown, skipCount: unknown): unknown[] {
    "use strict";
    const list = thisList(this);
    const length = lengthOf(list);
    const given = arguments;
    const relative = toInteger(start);
    const from = relative < 0 ? Math.max(length + relative, 0) : Math.min(relative, length);
    const added = Math.max(given.length - 2, 0);
    const wanted = given.length === 1 ? length : Math.max(toInteger(skipCount), 0);
    const shift = Math.min(wanted, length - from) - added;
    if (length - shift > MAX_SAFE_INTEGER) throw TypeError("Invalid length");
    return readAll(length - shift, function (index) {
      if (index < from) return list[index];
      return index < from + added ? given[index - from + 2] : list[index + shift];
    });
  }
};
