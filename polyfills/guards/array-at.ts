import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-at.js";

export default /*#__PURE__*/ guardArrayMethod(
  "at",
  ponyfills,
  /*#__PURE__*/ forTyped("at", ponyfills)
);
