import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/pad-start.js";
import isSafari10 from "../probes/is-safari-10.js";

export default /*#__PURE__*/ guardMethod(
  "padStart",
  ponyfills,
  (owner) => owner.padStart,
  isSafari10
);
