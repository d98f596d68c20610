import guardMethod from "../internal/guard-method.js";
import ponyfills from "../methods/split.js";
import splitsLikeIe8 from "../probes/splits-like-ie8.js";

export default /*#__PURE__*/ guardMethod("split", ponyfills, (owner) => owner.split, splitsLikeIe8);
