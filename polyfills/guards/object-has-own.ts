import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/object-has-own.js";

export default /*#__PURE__*/ guardOwn("hasOwn", ponyfills, () => Object);
