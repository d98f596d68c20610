import thisString from "../internal/this-string.js";
import toText from "../internal/to-text.js";
import compose from "../unicode/compose.js";
import decompose from "../unicode/decompose.js";
import encode from "../unicode/encode.js";
import reorder from "../unicode/reorder.js";

/** No form changes a character below this one, so such text never pays for the tables. */
const FIRST_CHANGEABLE = 0xa0;

/** https://tc39.es/ecma262/#sec-string.prototype.normalize */
export default {
  normalize: function (this: unknown): string {
    "use strict";
    const string = thisString(this);
    const form = arguments[0] === undefined ? "NFC" : toText(arguments[0]);
    const compatible = form === "NFKC" || form === "NFKD";
    if (!compatible && form !== "NFC" && form !== "NFD") {
      throw RangeError("The form must be NFC, NFD, NFKC or NFKD");
    }

    let index = 0;
    while (index < string.length && string.charCodeAt(index) < FIRST_CHANGEABLE) index++;
    if (index === string.length) return string;

    const codePoints = decompose(string, compatible);
    reorder(codePoints);
    if (form === "NFC" || form === "NFKC") compose(codePoints);
    return encode(codePoints);
  }
};
