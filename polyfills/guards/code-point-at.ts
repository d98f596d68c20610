import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/code-point-at.js";

export default /*#__PURE__*/ guardMethod("codePointAt", ponyfills, (owner) => owner.codePointAt);
