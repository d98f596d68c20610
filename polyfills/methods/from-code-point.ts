import encodeCodePoint from "../internal/encode-code-point.js";

/** https://tc39.es/ecma262/#sec-string.fromcodepoint */
export default {
  fromCodePoint: function (_codePoint: unknown): string {
    let result = "";
    for (let index = 0; index < arguments.length; index++) {
      const codePoint = +(arguments[index] as number);
      if (codePoint >>> 0 !== codePoint || codePoint > 0x10ffff) {
        throw RangeError("Invalid code point " + codePoint);
      }
      result += encodeCodePoint(codePoint);
    }
    return result;
  }
};
