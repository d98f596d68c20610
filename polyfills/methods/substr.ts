import thisString from "../internal/this-string.js";
import toInteger from "../internal/to-integer.js";

/** https://tc39.es/ecma262/#sec-string.prototype.substr */
export default {
  substr: function (this: unknown, start: unknown, length: unknown): string {
    "use strict";
    const string = thisString(this);
    const relative = toInteger(start);
    const from =
      relative < 0 ? Math.max(string.length + relative, 0) : Math.min(relative, string.length);
    return string.slice(
      from,
      length === undefined ? string.length : from + Math.max(toInteger(length), 0)
    );
  }
};
