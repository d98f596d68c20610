import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-flat-map.js";

export default /*#__PURE__*/ guardArrayMethod("flatMap", ponyfills);
