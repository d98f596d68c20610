import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-flat.js";

export default /*#__PURE__*/ guardArrayMethod("flat", ponyfills);
