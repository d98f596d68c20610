import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/normalize.js";
import lacksIcu from "../probes/lacks-icu.js";

export default /*#__PURE__*/ guardMethod("normalize", ponyfills, lacksIcu);
