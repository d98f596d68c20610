import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/abort-signal-any.js";

export default /*#__PURE__*/ guardOwn(
  "any",
  ponyfills,
  () => typeof AbortSignal === "function" && AbortSignal
);
