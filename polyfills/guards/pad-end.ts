import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/pad-end.js";
import isSafari10 from "../probes/is-safari-10.js";

export default /*#__PURE__*/ guardMethod("padEnd", ponyfills, (owner) => owner.padEnd, isSafari10);
