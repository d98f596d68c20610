import { MAX_SAFE_INTEGER } from "./max-safe-integer.js";
import toInteger from "./to-integer.js";
import type { List } from "./types.js";

/** https://tc39.es/ecma262/#sec-lengthofarraylike */
export default function lengthOf(list: List): number {
  return Math.min(Math.max(toInteger(list.length), 0), MAX_SAFE_INTEGER);
}
