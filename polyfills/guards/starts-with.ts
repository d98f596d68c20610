import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/starts-with.js";
import acceptsRegExp from "../probes/accepts-reg-exp.js";

export default /*#__PURE__*/ guardMethod(
  "startsWith",
  ponyfills,
  (owner) => owner.startsWith,
  acceptsRegExp
);
