import guardStatic from "../internal/guard-static.js";
import ponyfills from "../methods/from-code-point.js";

export default /*#__PURE__*/ guardStatic("fromCodePoint", ponyfills);
