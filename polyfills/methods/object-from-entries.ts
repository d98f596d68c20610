import createData from "../internal/create-data.js";
import forEachValue from "../internal/for-each-value.js";
import toKey from "../internal/to-key.js";
import type { List } from "../internal/types.js";

/** https://tc39.es/ecma262/#sec-object.fromentries */
export default {
  fromEntries: function (iterable: unknown): object {
    const object = {};
    forEachValue(iterable, function (entry) {
      if (Object(entry) !== entry) throw TypeError("An entry is not an object");
      const key = (entry as List)[0];
      const value = (entry as List)[1];
      createData(object, toKey(key), value);
    });
    return object;
  }
};
