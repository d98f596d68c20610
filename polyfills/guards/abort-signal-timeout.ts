import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/abort-signal-timeout.js";

export default /*#__PURE__*/ guardOwn(
  "timeout",
  ponyfills,
  () => typeof AbortSignal === "function" && AbortSignal
);
