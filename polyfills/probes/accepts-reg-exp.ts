import type { Method } from "../internal/types.js";

/**
 * Firefox before 40 lets `includes`, `startsWith` and `endsWith` search for a regular expression,
 * as do many hand-written polyfills. Chrome 73-79 and Node 12 let `matchAll` take one without `g`.
 */
export default function acceptsRegExp(method: Method): boolean {
  try {
    method.call("", /./);
    return true;
  } catch (_refusal) {
    return false;
  }
}
