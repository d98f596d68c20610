import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-with.js";
import ofTyped from "../methods/typed-array-with.js";

export default /*#__PURE__*/ guardArrayMethod(
  "with",
  ponyfills,
  /*#__PURE__*/ forTyped("with", ofTyped)
);
