import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/trim-end.js";
import trimsWrongSet from "../probes/trims-wrong-set.js";

export default /*#__PURE__*/ guardMethod(
  "trimRight",
  { trimRight: ponyfills.trimEnd },
  (owner) => owner.trimRight,
  trimsWrongSet
);
