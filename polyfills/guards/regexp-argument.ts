import withMark from "../internal/with-mark.js";
import fromText from "../regexp/from-text.js";
import meetingPoint from "../regexp/meeting-point.js";

/** Earlier releases put this around the argument of `match` or `search`. */
export default /*#__PURE__*/ withMark(
  <Value>(value: Value): Value => fromText(value, "", meetingPoint.construct),
  { ponyfillArgument: "ponyfillArgument" }
);
