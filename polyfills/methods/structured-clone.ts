import cloneValue from "../internal/clone-value.js";

/** https://html.spec.whatwg.org/multipage/structured-data.html#dom-structuredclone */
export default {
  structuredClone: function (value: unknown): unknown {
    if (!arguments.length) throw TypeError("No value");
    const transfer = arguments[1] && (arguments[1] as { transfer?: [] }).transfer;
    const copy = cloneValue(value, new Map());
    // Only a message can detach a buffer.
    if (transfer && typeof MessageChannel === "function")
      new MessageChannel().port1.postMessage(0, transfer);
    return copy;
  }
};
