import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-to-spliced.js";

export default /*#__PURE__*/ guardArrayMethod("toSpliced", ponyfills);
