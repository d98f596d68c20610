import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/url-can-parse.js";

export default /*#__PURE__*/ guardOwn(
  "canParse",
  ponyfills,
  () => typeof URL === "function" && URL
);
