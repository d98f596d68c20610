import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/object-entries.js";

export default /*#__PURE__*/ guardOwn("entries", ponyfills, () => Object);
