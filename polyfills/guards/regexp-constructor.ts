import type { Properties } from "../internal/types.js";
import withMark from "../internal/with-mark.js";
import meetingPoint from "../regexp/meeting-point.js";

/** It chooses only once its arguments are evaluated, as they may be what brings the helper. */
function construct(this: unknown, pattern: unknown, flags?: string): RegExp {
  const chosen = ((pattern && (pattern as Properties).ponyfillConstructor) ||
    meetingPoint.construct ||
    RegExp) as RegExpConstructor;
  return this instanceof construct
    ? new chosen(pattern as string, flags)
    : chosen(pattern as string, flags);
}

/** Goes around the `RegExp` of a call whose pattern may come from another module. */
export default /*#__PURE__*/ withMark(
  <Value>(value: Value): Value => (value === RegExp ? (construct as Value) : value),
  { ponyfillRegExp: "ponyfillRegExp" }
);
