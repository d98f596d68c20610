import thisValue from "./this-value.js";
import type { List } from "./types.js";

/** ToObject(this value), as the first step of the methods of arrays. */
export default function thisList(receiver: unknown): List {
  return Object(thisValue(receiver)) as List;
}
