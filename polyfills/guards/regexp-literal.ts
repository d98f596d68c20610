import withMark from "../internal/with-mark.js";
import literal from "../regexp/literal.js";

/** Takes the place of a literal that a target cannot parse. */
export default /*#__PURE__*/ withMark(literal, { ponyfillLiteral: "ponyfillLiteral" });
