import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/trim.js";
import trimsWrongSet from "../probes/trims-wrong-set.js";

export default /*#__PURE__*/ guardMethod("trim", ponyfills, (owner) => owner.trim, trimsWrongSet);
