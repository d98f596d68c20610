import type { Method } from "../internal/types.js";

/** V8 built without ICU has a `normalize` that returns its input. */
export default function lacksIcu(method: Method): boolean {
  return method.call("\xc5", "NFD") !== "A\u030a";
}
