import encodeCodePoint from "../internal/encode-code-point.js";

const LAST_CODE_POINT = 0x10ffff;

/** https://tc39.es/ecma262/#sec-string.fromcodepoint */
export default {
  fromCodePoint: function (_codePoint: unknown): string {
    let result = "";
    for (let index = 0; index < arguments.length; index++) {
      const codePoint = +(arguments[index] as number);
      const isNatural = codePoint >>> 0 === codePoint;
      if (!isNatural || codePoint > LAST_CODE_POINT) {
        throw RangeError("Invalid code point " + codePoint);
      }
      result += encodeCodePoint(codePoint);
    }
    return result;
  }
};
