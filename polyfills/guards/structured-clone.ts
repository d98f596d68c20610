import isGlobalObject from "../internal/is-global-object.js";
import withMark from "../internal/with-mark.js";
import ponyfills from "../methods/structured-clone.js";
import { isEnginesStructuredClone } from "../rehearsal/engines-own.js";
import { IS_REHEARSAL } from "../rehearsal/flag.js";

/** With no argument, it stands for the bare name. With one, it guards `window.structuredClone`. */
function withStructuredClone<
  Value = <Data>(value: Data, options?: { transfer?: object[] }) => Data
>(value?: Value): Value {
  if (IS_REHEARSAL) {
    const isEngines = isEnginesStructuredClone();
    if (isEngines && !arguments.length) return ponyfills.structuredClone as Value;
    if (isEngines && isGlobalObject(value)) return ponyfills as Value;
  }
  if (!arguments.length)
    return (
      typeof structuredClone === "function" ? structuredClone : ponyfills.structuredClone
    ) as Value;
  return (isGlobalObject(value) && !value.structuredClone ? ponyfills : value) as Value;
}

export default /*#__PURE__*/ withMark(withStructuredClone, { ponyfill: "ponyfill" });
