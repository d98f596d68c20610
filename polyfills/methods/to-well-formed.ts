import nextLoneSurrogate from "../internal/next-lone-surrogate.js";
import thisString from "../internal/this-string.js";

/** https://tc39.es/ecma262/#sec-string.prototype.towellformed */
export default {
  toWellFormed: function (this: unknown): string {
    "use strict";
    const string = thisString(this);
    let result = "";
    let from = 0;
    let lone;
    for (; (lone = nextLoneSurrogate(string, from)) >= 0; from = lone + 1) {
      result += string.slice(from, lone) + "\ufffd";
    }
    return result + string.slice(from);
  }
};
