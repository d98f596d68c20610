import type { Method } from "../internal/types.js";

/** Built without ICU, V8 returns its input. In Node 4 it throws for all but a primitive string. */
export default function normalizesLikeOldV8(method: Method): boolean {
  try {
    return method.call(["\xc5"], "NFD") !== "A\u030a";
  } catch (_refusal) {
    return true;
  }
}
