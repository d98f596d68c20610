import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/object-group-by.js";

export default /*#__PURE__*/ guardOwn("groupBy", ponyfills, () => Object);
