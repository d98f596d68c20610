import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/match-all.js";
import acceptsRegExp from "../probes/accepts-reg-exp.js";

export default /*#__PURE__*/ guardMethod(
  "matchAll",
  ponyfills,
  (owner) => owner.matchAll,
  acceptsRegExp
);
