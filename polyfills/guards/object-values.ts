import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/object-values.js";

export default /*#__PURE__*/ guardOwn("values", ponyfills, () => Object);
