import withMatchAll from "./guards/match-all.js";
import type { Method } from "./internal/types.js";

const method = withMatchAll("").matchAll as Method;

/** A lazy iterator over the matches of a global `regexp`. */
export default function matchAll(
  string: string,
  regexp: RegExp | string
): IterableIterator<RegExpExecArray> {
  return method.call(string, regexp) as IterableIterator<RegExpExecArray>;
}
