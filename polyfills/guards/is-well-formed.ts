import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/is-well-formed.js";

export default /*#__PURE__*/ guardMethod("isWellFormed", ponyfills, (owner) => owner.isWellFormed);
