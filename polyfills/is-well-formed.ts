import withIsWellFormed from "./guards/is-well-formed.js";
import type { Method } from "./internal/types.js";

const method = withIsWellFormed("").isWellFormed as Method;

/** Whether every surrogate in `string` is paired. */
export default function isWellFormed(string: string): boolean {
  return method.call(string) as boolean;
}
