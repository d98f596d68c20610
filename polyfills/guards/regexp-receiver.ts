import withMark from "../internal/with-mark.js";
import fromText from "../regexp/from-text.js";
import isServedText from "../regexp/is-served-text.js";
import meetingPoint from "../regexp/meeting-point.js";

/** It looks for the helper only once the argument is evaluated, as that may be what brings it. */
function standInFor(text: string): object {
  return {
    match: (pattern: string) => text.match(fromText(pattern, "", meetingPoint.construct)),
    search: (pattern: string) => text.search(fromText(pattern, "", meetingPoint.construct))
  };
}

/** Goes around the receiver of `match` or `search`, whose argument may be a pattern's text. */
export default /*#__PURE__*/ withMark(
  <Value>(value: Value): Value =>
    (isServedText(value) ? standInFor(value as string) : value) as Value,
  { ponyfillPattern: "ponyfillPattern" }
);
