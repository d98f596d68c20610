import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/ends-with.js";
import acceptsRegExp from "../probes/accepts-reg-exp.js";

export default /*#__PURE__*/ guardMethod(
  "endsWith",
  ponyfills,
  (owner) => owner.endsWith,
  acceptsRegExp
);
