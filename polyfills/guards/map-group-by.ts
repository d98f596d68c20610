import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/map-group-by.js";

export default /*#__PURE__*/ guardOwn("groupBy", ponyfills, () => typeof Map === "function" && Map);
