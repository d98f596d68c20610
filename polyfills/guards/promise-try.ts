import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/promise-try.js";

export default /*#__PURE__*/ guardOwn(
  "try",
  ponyfills,
  () => typeof Promise === "function" && Promise
);
