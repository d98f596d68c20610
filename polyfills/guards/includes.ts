import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/includes.js";
import acceptsRegExp from "../probes/accepts-reg-exp.js";

export default /*#__PURE__*/ guardMethod(
  "includes",
  ponyfills,
  (owner) => owner.includes,
  acceptsRegExp
);
