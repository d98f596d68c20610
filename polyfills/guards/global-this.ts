import globalObject from "../internal/global-object.js";
import isGlobalObject from "../internal/is-global-object.js";
import withMark from "../internal/with-mark.js";
import { IS_REHEARSAL } from "../rehearsal/flag.js";

type WithGlobalThis = <Value = typeof globalThis>(value?: Value) => Value;

/** With no argument, it stands for the bare name. With one, it guards `window.globalThis`. */
const withGlobalThis = (
  (IS_REHEARSAL ? false : typeof globalThis === "object")
    ? function (value?: unknown): unknown {
        return arguments.length ? value : globalThis;
      }
    : function (value?: unknown): unknown {
        if (!arguments.length) return globalObject;
        return isGlobalObject(value) && !value.globalThis ? { globalThis: value } : value;
      }
) as WithGlobalThis;

export default /*#__PURE__*/ withMark(withGlobalThis, { ponyfill: "ponyfill" });
