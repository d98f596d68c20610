import guardOwn from "../internal/guard-own.js";
import standInFor from "../internal/stand-in-for.js";
import ponyfills from "../methods/promise-with-resolvers.js";

export default /*#__PURE__*/ guardOwn(
  "withResolvers",
  ponyfills,
  () => typeof Promise === "function" && Promise,
  standInFor
);
