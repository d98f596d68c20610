import callable from "../internal/callable.js";
import newCapability from "../internal/new-capability.js";
import thisValue from "../internal/this-value.js";

/** https://tc39.es/ecma262/#sec-promise.try */
export default {
  "try": function (this: unknown, callback: unknown): unknown {
    "use strict";
    const capability = newCapability(thisValue(this));
    let settle = capability.resolve;
    let outcome;
    try {
      outcome = callable(callback).apply(undefined, [].slice.call(arguments, 1));
    } catch (error) {
      settle = capability.reject;
      outcome = error;
    }
    settle(outcome);
    return capability.promise;
  }
};
