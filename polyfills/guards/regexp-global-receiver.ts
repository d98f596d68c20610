import type { Method, Properties } from "../internal/types.js";
import withMark from "../internal/with-mark.js";
import fromText from "../regexp/from-text.js";
import isServedText from "../regexp/is-served-text.js";
import meetingPoint from "../regexp/meeting-point.js";

/** The method is not called by its name, which `check` would take for a call of the program's. */
const standInFor = (text: string, method: Method): object => ({
  matchAll: (pattern: unknown) => method.call(text, fromText(pattern, "g", meetingPoint.construct))
});

function guard<Value>(value: Value): Value {
  const method = isServedText(value) && ((value as Properties).matchAll as Method | undefined);
  return method ? (standInFor(value as string, method) as Value) : value;
}

/** Goes around the receiver of `matchAll`. A string without that method is left to a later build's guard. */
export default /*#__PURE__*/ withMark(guard, { ponyfillPattern: "ponyfillPattern" });
