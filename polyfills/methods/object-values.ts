import ownEnumerable from "../internal/own-enumerable.js";

/** https://tc39.es/ecma262/#sec-object.values */
export default {
  values: function (object: unknown): unknown[] {
    return ownEnumerable(object);
  }
};
