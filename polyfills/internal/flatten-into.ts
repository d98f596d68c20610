import createData from "./create-data.js";
import lengthOf from "./length-of.js";
import type { List, Method } from "./types.js";

/** https://tc39.es/ecma262/#sec-flattenintoarray */
export default function flattenInto(
  target: List,
  source: List,
  length: number,
  start: number,
  depth: number,
  map?: Method,
  thisArg?: unknown
): number {
  for (let index = 0; index < length; index++) {
    if (!(index in source)) continue;
    const element = map ? map.call(thisArg, source[index], index, source) : source[index];
    if (depth > 0 && Array.isArray(element)) {
      start = flattenInto(target, element, lengthOf(element), start, depth - 1);
    } else {
      createData(target, start, element);
      start++;
    }
  }
  return start;
}
