import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/to-well-formed.js";

export default /*#__PURE__*/ guardMethod("toWellFormed", ponyfills, (owner) => owner.toWellFormed);
