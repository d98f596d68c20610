import guardStatic from "../internal/guard-static.js";
import ponyfills from "../methods/raw.js";

export default /*#__PURE__*/ guardStatic("raw", ponyfills);
