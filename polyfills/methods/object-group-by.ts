import callable from "../internal/callable.js";
import forEachValue from "../internal/for-each-value.js";
import toKey from "../internal/to-key.js";

/** https://tc39.es/ecma262/#sec-object.groupby */
export default {
  groupBy: function (items: unknown, callback: unknown): object {
    const keyOf = callable(callback);
    const groups = Object.create(null) as Record<PropertyKey, unknown[] | undefined>;
    let index = 0;
    forEachValue(items, function (value) {
      const key = toKey(keyOf(value, index));
      index++;
      groups[key] = groups[key] || [];
      groups[key].push(value);
    });
    return groups;
  }
};
