import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-to-reversed.js";
import ofTyped from "../methods/typed-array-to-reversed.js";

export default /*#__PURE__*/ guardArrayMethod(
  "toReversed",
  ponyfills,
  /*#__PURE__*/ forTyped("toReversed", ofTyped)
);
