import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/repeat.js";

export default /*#__PURE__*/ guardMethod("repeat", ponyfills, (owner) => owner.repeat);
