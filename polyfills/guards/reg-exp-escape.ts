import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/reg-exp-escape.js";

export default /*#__PURE__*/ guardOwn("escape", ponyfills, () => RegExp);
