import callable from "../internal/callable.js";
import flattenInto from "../internal/flatten-into.js";
import lengthOf from "../internal/length-of.js";
import speciesArray from "../internal/species-array.js";
import thisList from "../internal/this-list.js";
import type { List } from "../internal/types.js";

/** https://tc39.es/ecma262/#sec-array.prototype.flatmap */
export default {
  flatMap: function (this: unknown, mapper: unknown): List {
    "use strict";
    const list = thisList(this);
    const length = lengthOf(list);
    const map = callable(mapper);
    const flat = speciesArray(list);
    flattenInto(flat, list, length, 0, 1, map, arguments[1]);
    return flat;
  }
};
