import withToWellFormed from "./guards/to-well-formed.js";
import type { Method } from "./internal/types.js";

const method = withToWellFormed("").toWellFormed as Method;

/** `string` with U+FFFD in place of each unpaired surrogate. */
export default function toWellFormed(string: string): string {
  return method.call(string) as string;
}
