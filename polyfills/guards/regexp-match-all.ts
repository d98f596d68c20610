import withMark from "../internal/with-mark.js";
import fromText from "../regexp/from-text.js";
import isServedText from "../regexp/is-served-text.js";
import meetingPoint from "../regexp/meeting-point.js";
import withMatchAll from "./match-all.js";

const standInFor = (text: string): object => ({
  matchAll: (pattern: RegExp) =>
    withMatchAll.ponyfill(text).matchAll(fromText(pattern, "g", meetingPoint.construct))
});

/** The guard of `matchAll` and that of its pattern in one, as neither could take the other's stand-in. */
export default /*#__PURE__*/ withMark(
  <Value>(value: Value): Value =>
    isServedText(value) ? (standInFor(value as string) as Value) : withMatchAll(value),
  { ponyfillMatchAll: "ponyfillMatchAll" }
);
