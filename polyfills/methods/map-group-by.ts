import callable from "../internal/callable.js";
import forEachValue from "../internal/for-each-value.js";

/** https://tc39.es/ecma262/#sec-map.groupby */
export default {
  groupBy: function (items: unknown, callback: unknown): object {
    const keyOf = callable(callback);
    const groups = new Map<unknown, unknown[]>();
    let index = 0;
    forEachValue(items, function (value) {
      const given = keyOf(value, index);
      index++;
      // The first Maps kept -0 apart from 0.
      const key = given === 0 ? 0 : given;
      if (!groups.has(key)) groups.set(key, []);
      (groups.get(key) as unknown[]).push(value);
    });
    return groups;
  }
};
