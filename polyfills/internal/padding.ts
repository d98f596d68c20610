import { FATAL_LENGTH } from "./fatal-length.js";
import toInteger from "./to-integer.js";
import toText from "./to-text.js";

/** What https://tc39.es/ecma262/#sec-stringpaddingbuiltinsimpl adds to `string`. */
export default function padding(string: string, maxLength: unknown, fillString: unknown): string {
  const length = toInteger(maxLength) - string.length;
  if (length <= 0) return "";
  let filler = fillString === undefined ? " " : toText(fillString);
  while (filler && filler.length < length) {
    if (length >= FATAL_LENGTH) throw RangeError("Invalid length");
    filler += filler.slice(0, length - filler.length);
  }
  return filler.slice(0, length);
}
