import globalObject from "../internal/global-object.js";
import isGlobalObject from "../internal/is-global-object.js";
import withMark from "../internal/with-mark.js";
import ponyfills from "../methods/queue-microtask.js";
import { isEnginesQueueMicrotask } from "../rehearsal/engines-own.js";
import { IS_REHEARSAL } from "../rehearsal/flag.js";

/** With no argument, it stands for the bare name. With one, it guards `window.queueMicrotask`. */
function withQueueMicrotask<Value = (callback: () => void) => void>(value?: Value): Value {
  if (IS_REHEARSAL) {
    const isEngines = isEnginesQueueMicrotask();
    if (isEngines && arguments.length === 0) return ponyfills.queueMicrotask as Value;
    if (isEngines && isGlobalObject(value)) return ponyfills as Value;
  }
  if (arguments.length === 0)
    return (globalObject.queueMicrotask || ponyfills.queueMicrotask) as Value;
  return (isGlobalObject(value) && !value.queueMicrotask ? ponyfills : value) as Value;
}

export default /*#__PURE__*/ withMark(withQueueMicrotask, { ponyfill: "ponyfill" });
