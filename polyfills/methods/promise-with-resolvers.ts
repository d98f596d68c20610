import newCapability from "../internal/new-capability.js";
import thisValue from "../internal/this-value.js";

/** https://tc39.es/ecma262/#sec-promise.withResolvers */
export default {
  withResolvers: function (this: unknown): object {
    "use strict";
    return newCapability(thisValue(this));
  }
};
