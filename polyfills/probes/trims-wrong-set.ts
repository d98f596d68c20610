import type { Method } from "../internal/types.js";
import whitespace from "../internal/whitespace.js";

/** Old V8, JavaScriptCore, Chakra and Duktape trim U+180E, U+200B or U+0085, or miss a space. */
export default function trimsWrongSet(method: Method): unknown {
  return (
    method.call(whitespace) ||
    !method.call("\u180e") ||
    !method.call("\u200b") ||
    !method.call("\x85")
  );
}
