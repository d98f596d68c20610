import guardOwn from "../internal/guard-own.js";
import standInFor from "../internal/stand-in-for.js";
import ponyfills from "../methods/promise-try.js";

export default /*#__PURE__*/ guardOwn(
  "try",
  ponyfills,
  () => typeof Promise === "function" && Promise,
  standInFor
);
