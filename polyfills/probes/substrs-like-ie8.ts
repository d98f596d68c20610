import type { Method } from "../internal/types.js";

/** IE 8 reads a negative start as zero. */
export default function substrsLikeIe8(method: Method): boolean {
  return method.call("ab", -1) !== "b";
}
