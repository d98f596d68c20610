import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/replace-all.js";

export default /*#__PURE__*/ guardMethod("replaceAll", ponyfills, (owner) => owner.replaceAll);
