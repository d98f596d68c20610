import { isLead, isTrail } from "../internal/surrogates.js";
import whitespace from "../internal/whitespace.js";
import widthAt from "../internal/width-at.js";

const HEX = 16;
/** In this base, every letter and digit is a number. */
const ALPHANUMERIC = 36;
const FIRST_OF_TWO_BYTES = 0x100;

/** https://tc39.es/ecma262/#sec-encodeforregexpescape */
function encode(character: string, isFirst: boolean): string {
  if ("^$\\.*+?()[]{}|/".indexOf(character) >= 0) return "\\" + character;
  const controlLetter = "tnvfr".charAt("\t\n\x0b\f\r".indexOf(character));
  if (controlLetter) return "\\" + controlLetter;
  const unit = character.charCodeAt(0);
  const isLetterOrDigit = parseInt(character, ALPHANUMERIC) >= 0;
  const isLoneSurrogate = character.length === 1 && (isLead(unit) || isTrail(unit));
  const needsCode =
    (isFirst && isLetterOrDigit) ||
    (",-=<>#&!%:;@~'`\"" + whitespace).indexOf(character) >= 0 ||
    isLoneSurrogate;
  return needsCode ? (unit < FIRST_OF_TWO_BYTES ? "\\x" : "\\u") + unit.toString(HEX) : character;
}

/** https://tc39.es/ecma262/#sec-regexp.escape */
export default {
  escape: function (text: unknown): string {
    if (typeof text !== "string") throw TypeError("Not a string");
    let escaped = "";
    for (let index = 0; index < text.length;) {
      const end = index + widthAt(text, index, true);
      escaped += encode(text.slice(index, end), index === 0);
      index = end;
    }
    return escaped;
  }
};
