import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/object-from-entries.js";

export default /*#__PURE__*/ guardOwn("fromEntries", ponyfills, () => Object);
