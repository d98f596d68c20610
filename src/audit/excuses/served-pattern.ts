import { NO_HELPER } from "../regexp-helpers.js";
import type { BuildExcuse } from "./excuse.js";

/** A pattern's text fails only if it reaches a call of `RegExp` that cannot find the helper for it. */
export const servedPattern: BuildExcuse = {
  name: "served-pattern",
  meaning: "Each call of RegExp that its text could reach can serve it.",
  holds({ travel }, _, { facts: { regExpCalls: calls } }) {
    if (!travel) return false;
    const { helpers, include } = travel;
    if (include.length > 0 && include.every((item) => calls.included.has(item))) return true;
    if (helpers.length === 0) return calls.helpers.size === 0;
    // A call with no guard is in a polyfill or a bundler's runtime, which the program gives no patterns.
    return [...calls.helpers].every((sought) => sought === NO_HELPER || helpers.includes(sought));
  }
};
