import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/at.js";

export default /*#__PURE__*/ guardMethod("at", ponyfills, (owner) => owner.at);
