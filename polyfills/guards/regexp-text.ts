import withMark from "../internal/with-mark.js";
import bring from "../regexp/bring.js";

/** A module calls it first if one of its texts may become part of a pattern which a target lacks. */
export default /*#__PURE__*/ withMark(bring, { ponyfillText: "ponyfillText" });
