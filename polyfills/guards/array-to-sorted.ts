import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-to-sorted.js";
import ofTyped from "../methods/typed-array-to-sorted.js";

export default /*#__PURE__*/ guardArrayMethod(
  "toSorted",
  ponyfills,
  /*#__PURE__*/ forTyped("toSorted", ofTyped)
);
