import abortable from "../internal/abortable.js";
import domException from "../internal/dom-exception.js";
import forEachValue from "../internal/for-each-value.js";

const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined
    ? domException("The operation was aborted.", "AbortError")
    : signal.reason;

/** https://dom.spec.whatwg.org/#dom-abortsignal-any */
export default {
  any: function (signals: unknown): AbortSignal {
    const sources: AbortSignal[] = [];
    forEachValue(signals, function (source) {
      if (!(source instanceof AbortSignal || {}.toString.call(source) === "[object AbortSignal]"))
        throw TypeError("Not a signal");
      sources.push(source as AbortSignal);
    });
    return abortable(function (abort, signal) {
      function follow(): void {
        sources.forEach((source) => source.aborted && abort(reasonOf(source)));
        // A source that lives on must not hold what is done with.
        sources.forEach((source) =>
          source[signal.aborted ? "removeEventListener" : "addEventListener"]("abort", follow)
        );
      }
      follow();
    });
  }
};
