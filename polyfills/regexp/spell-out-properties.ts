// https://tc39.es/ecma262/#sec-compiletocharset, for `\p{…}` and `\P{…}`.
import { type PackedProperty, properties } from "./brought.js";
import has from "./has.js";
import nativeRegExp from "./native-reg-exp.js";

const END_OF_UNICODE = 0x110000;
const HEX = 16;

const escapeOf = (codePoint: number): string => "\\u{" + codePoint.toString(HEX) + "}";

/** The inside of a class for the code points that have the property, or for those that lack it. */
function rangesOf({ packed }: PackedProperty, isNegated: boolean): string {
  const bounds = isNegated ? [0] : [];
  let bound = 0;
  for (const distance of packed.split(",")) {
    bound += parseInt(distance, 36);
    bounds.push(bound);
  }
  if (isNegated) bounds.push(END_OF_UNICODE);
  let ranges = "";
  for (let index = 0; index < bounds.length; index += 2) {
    const last = bounds[index + 1] - 1;
    if (bounds[index] <= last) ranges += escapeOf(bounds[index]) + "-" + escapeOf(last);
  }
  return ranges;
}

/** After a property with no code points, a caret would come first in its class and negate that. */
const escapeBefore = (next: string): string => (next === "^" ? "\\" : "");

/** Puts ranges in the place of each property that has been brought, and leaves the rest to the engine. */
export default function spellOutProperties(source: string, flags: string): string {
  const nestsClasses = has(flags, "v");
  if (!nestsClasses && !has(flags, "u")) return source;
  let spelledOut = "";
  let classes = "";
  let isInClass = false;
  for (let index = 0; index < source.length;) {
    const piece = source.slice(index, index + (source[index] === "\\" ? 2 : 1));
    index += piece.length;
    const hasName = piece.toLowerCase() === "\\p" && source[index] === "{";
    const nameEnd = hasName ? source.indexOf("}", index) : -1;
    const property = nameEnd > 0 && properties[source.slice(index + 1, nameEnd)];
    if (piece === "[") isInClass = !nestsClasses;
    if (isInClass) classes += property ? "\\d" : piece;
    if (piece === "]") isInClass = false;
    if (property) {
      const ranges = rangesOf(property, piece === "\\P");
      spelledOut += isInClass ? ranges + escapeBefore(source[nameEnd + 1]) : "[" + ranges + "]";
      index = nameEnd + 1;
    } else spelledOut += piece;
  }
  // Like `\d`, a property cannot be the end of a range. Spelled out it could, so the engine checks that here.
  nativeRegExp(classes, "u");
  return spelledOut;
}
