import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-find-last.js";
import ofTyped from "../methods/typed-array-find-last.js";

export default /*#__PURE__*/ guardArrayMethod(
  "findLast",
  ponyfills,
  /*#__PURE__*/ forTyped("findLast", ofTyped)
);
