import callable from "../internal/callable.js";
import createData from "../internal/create-data.js";
import forEachValue from "../internal/for-each-value.js";
import newCapability from "../internal/new-capability.js";
import thisValue from "../internal/this-value.js";
import type { Method, Properties } from "../internal/types.js";

/** https://tc39.es/ecma262/#sec-promise.allsettled */
export default {
  allSettled: function (this: unknown, iterable: unknown): unknown {
    "use strict";
    const constructor = thisValue(this) as Properties;
    const { promise, resolve, reject } = newCapability(constructor);
    const results: unknown[] = [];
    let count = 0;
    // The loop itself counts as one, so that the promise is not resolved before that has ended.
    let remaining = 1;
    function finish(): unknown {
      remaining--;
      return remaining ? undefined : resolve(results);
    }
    try {
      const toPromise = callable(constructor.resolve);
      forEachValue(iterable, function (item) {
        const index = count;
        count++;
        const next = toPromise.call(constructor, item) as Properties;
        let isSettled = false;
        function settle(result: object): unknown {
          if (isSettled) return undefined;
          isSettled = true;
          createData(results, index, result);
          return finish();
        }
        remaining++;
        (next.then as Method)(
          (value: unknown) => settle({ status: "fulfilled", value: value }),
          (reason: unknown) => settle({ status: "rejected", reason: reason })
        );
      });
      finish();
    } catch (error) {
      reject(error);
    }
    return promise;
  }
};
