import withMark from "../internal/with-mark.js";
import fromText from "../regexp/from-text.js";
import meetingPoint from "../regexp/meeting-point.js";

/** Earlier releases put this around the argument of `matchAll`. */
export default /*#__PURE__*/ withMark(
  <Value>(value: Value): Value => fromText(value, "g", meetingPoint.construct),
  { ponyfillArgument: "ponyfillArgument" }
);
