import nextLoneSurrogate from "../internal/next-lone-surrogate.js";
import thisString from "../internal/this-string.js";

/** https://tc39.es/ecma262/#sec-string.prototype.towellformed */
export default {
  toWellFormed: function (this: unknown): string {
    "use strict";
    const string = thisString(this);
    let result = "";
    let from = 0;
    for (
      let lone = nextLoneSurrogate(string, 0);
      lone >= 0;
      lone = nextLoneSurrogate(string, from)
    ) {
      result += string.slice(from, lone) + "\ufffd";
      from = lone + 1;
    }
    return result + string.slice(from);
  }
};
