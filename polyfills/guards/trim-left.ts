import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/trim-start.js";
import trimsWrongSet from "../probes/trims-wrong-set.js";

export default /*#__PURE__*/ guardMethod(
  "trimLeft",
  { trimLeft: ponyfills.trimStart },
  (owner) => owner.trimLeft,
  trimsWrongSet
);
