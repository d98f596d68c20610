import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/normalize.js";
import normalizesLikeOldV8 from "../probes/normalizes-like-old-v8.js";

export default /*#__PURE__*/ guardMethod(
  "normalize",
  ponyfills,
  (owner) => owner.normalize,
  normalizesLikeOldV8
);
