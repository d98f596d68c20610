// A pattern's text fails only if it reaches a call of `RegExp` that cannot find the helper for it.
import { NO_HELPER } from "./regexp-helpers.js";
import type { RegExpCalls, Travel } from "./regexp-uses.js";

/** `calls` are those of the whole build. */
export function mayFailOnArrival({ helper, include }: Travel, calls: RegExpCalls): boolean {
  if (include.length > 0 && include.every((item) => calls.included.has(item))) return false;
  if (helper === NO_HELPER) return calls.helpers.size > 0;
  // A call with no guard is in a polyfill or a bundler's runtime, which the program gives no patterns.
  return [...calls.helpers].some((sought) => sought !== NO_HELPER && sought !== helper);
}
