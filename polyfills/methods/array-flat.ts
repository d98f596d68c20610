import flattenInto from "../internal/flatten-into.js";
import lengthOf from "../internal/length-of.js";
import speciesArray from "../internal/species-array.js";
import thisList from "../internal/this-list.js";
import toInteger from "../internal/to-integer.js";
import type { List } from "../internal/types.js";

/** https://tc39.es/ecma262/#sec-array.prototype.flat */
export default {
  flat: function (this: unknown): List {
    "use strict";
    const list = thisList(this);
    const length = lengthOf(list);
    const depth = arguments[0] === undefined ? 1 : toInteger(arguments[0]);
    const flat = speciesArray(list);
    flattenInto(flat, list, length, 0, depth);
    return flat;
  }
};
