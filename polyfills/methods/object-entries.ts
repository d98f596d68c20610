import ownEnumerable from "../internal/own-enumerable.js";

/** https://tc39.es/ecma262/#sec-object.entries */
export default {
  entries: function (object: unknown): unknown[] {
    return ownEnumerable(object, true);
  }
};
