import globalObject from "../internal/global-object.js";
import isGlobalObject from "../internal/is-global-object.js";
import withMark from "../internal/with-mark.js";
import ponyfills from "../methods/queue-microtask.js";

/** With no argument, it stands for the bare name. With one, it guards `window.queueMicrotask`. */
function withQueueMicrotask<Value = (callback: () => void) => void>(value?: Value): Value {
  if (arguments.length === 0)
    return (globalObject.queueMicrotask || ponyfills.queueMicrotask) as Value;
  return (isGlobalObject(value) && !value.queueMicrotask ? ponyfills : value) as Value;
}

export default /*#__PURE__*/ withMark(withQueueMicrotask, "ponyfill");
