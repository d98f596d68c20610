import forTyped from "../internal/for-typed.js";
import guardArrayMethod from "../internal/guard-array-method.js";
import ponyfills from "../methods/array-find-last-index.js";
import ofTyped from "../methods/typed-array-find-last-index.js";

export default /*#__PURE__*/ guardArrayMethod(
  "findLastIndex",
  ponyfills,
  /*#__PURE__*/ forTyped("findLastIndex", ofTyped)
);
