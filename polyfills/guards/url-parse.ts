import guardOwn from "../internal/guard-own.js";
import ponyfills from "../methods/url-parse.js";

export default /*#__PURE__*/ guardOwn("parse", ponyfills, () => typeof URL === "function" && URL);
