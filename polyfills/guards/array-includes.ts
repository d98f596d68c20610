import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-includes.js";

export default /*#__PURE__*/ guardArrayMethod(
  "includes",
  ponyfills,
  /*#__PURE__*/ forTyped("includes", ponyfills)
);
