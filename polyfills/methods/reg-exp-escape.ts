import codePointOf from "../internal/code-point-of.js";
import whitespace from "../internal/whitespace.js";

/** https://tc39.es/ecma262/#sec-encodeforregexpescape */
function encode(character: string, codePoint: number, isFirst: boolean): string {
  if ("^$\\.*+?()[]{}|/".indexOf(character) >= 0) return "\\" + character;
  if (codePoint > 8 && codePoint < 14) return "\\" + "tnvfr".charAt(codePoint - 9);
  const isLetterOrDigit = parseInt(character, 36) >= 0;
  const needsCode =
    (isFirst && isLetterOrDigit) ||
    (",-=<>#&!%:;@~'`\"" + whitespace).indexOf(character) >= 0 ||
    codePoint >> 11 === 0x1b;
  return needsCode ? (codePoint < 256 ? "\\x" : "\\u") + codePoint.toString(16) : character;
}

/** https://tc39.es/ecma262/#sec-regexp.escape */
export default {
  escape: function (text: unknown): string {
    if (typeof text !== "string") throw TypeError("Not a string");
    let escaped = "";
    for (let index = 0; index < text.length;) {
      const codePoint = codePointOf(text, index);
      const end = index + (codePoint > 0xffff ? 2 : 1);
      escaped += encode(text.slice(index, end), codePoint, index === 0);
      index = end;
    }
    return escaped;
  }
};
