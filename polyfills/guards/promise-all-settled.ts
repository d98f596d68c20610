import guardOwn from "../internal/guard-own.js";
import standInFor from "../internal/stand-in-for.js";
import ponyfills from "../methods/promise-all-settled.js";

export default /*#__PURE__*/ guardOwn(
  "allSettled",
  ponyfills,
  () => typeof Promise === "function" && Promise,
  standInFor
);
