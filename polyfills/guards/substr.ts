import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/substr.js";
import substrsLikeIe8 from "../probes/substrs-like-ie8.js";

export default /*#__PURE__*/ guardMethod(
  "substr",
  ponyfills,
  (owner) => owner.substr,
  substrsLikeIe8
);
