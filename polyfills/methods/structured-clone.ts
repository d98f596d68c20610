import cloneValue from "../internal/clone-value.js";
import forEachValue from "../internal/for-each-value.js";

/** https://html.spec.whatwg.org/multipage/structured-data.html#dom-structuredclone */
export default {
  structuredClone: function (value: unknown): unknown {
    if (!arguments.length) throw TypeError("No value");
    const { transfer } = (arguments[1] || {}) as { transfer?: unknown };
    const transferred: never[] = [];
    if (transfer !== undefined) forEachValue(transfer, (item) => transferred.push(item as never));
    const copy = cloneValue(value);
    // Only a message can detach a buffer.
    if (transferred.length && typeof MessageChannel === "function")
      new MessageChannel().port1.postMessage(0, transferred);
    return copy;
  }
};
