import thisValue from "../internal/this-value.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-array.prototype.at */
export default {
  at: function (this: unknown, index: unknown): unknown {
    "use strict";
    const list = Object(thisValue(this)) as ArrayLike<unknown>;
    const length = toInteger(list.length);
    const relative = toInteger(index);
    const position = relative < 0 ? length + relative : relative;
    return position >= 0 && position < length ? list[position] : undefined;
  }
};
