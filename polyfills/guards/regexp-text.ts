import withMark from "../internal/with-mark.js";
import bring from "../regexp/bring.js";

/** Goes around a text that may become part of a pattern which a target lacks. */
export default /*#__PURE__*/ withMark(bring, "ponyfillText");
