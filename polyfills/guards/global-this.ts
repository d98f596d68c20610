import globalObject from "../internal/global-object.js";
import isGlobalObject from "../internal/is-global-object.js";

/** With no argument, it stands for the bare name. With one, it guards `window.globalThis`. */
export default function withGlobalThis<Value = typeof globalThis>(value?: Value): Value {
  if (arguments.length === 0) return globalObject as Value;
  return (isGlobalObject(value) && !value.globalThis ? { globalThis: value } : value) as Value;
}
