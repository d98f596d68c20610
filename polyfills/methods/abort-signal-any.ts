import abortable from "../internal/abortable.js";
import { follow, reasonOf, sourcesOf } from "../internal/follow-signals.js";
import forEachValue from "../internal/for-each-value.js";

/** https://dom.spec.whatwg.org/#dom-abortsignal-any */
export default {
  any: function (signals: unknown): AbortSignal {
    const given: AbortSignal[] = [];
    forEachValue(signals, function (signal) {
      if (!(signal instanceof AbortSignal || {}.toString.call(signal) === "[object AbortSignal]"))
        throw TypeError("Not a signal");
      given.push(signal as AbortSignal);
    });
    return abortable(function (abort, result) {
      const sources = new Set<AbortSignal>();
      const abortWith = (signal: AbortSignal): unknown => signal.aborted && abort(reasonOf(signal));
      given.forEach(abortWith);
      given.forEach((signal) => sourcesOf(signal).forEach((source) => sources.add(source)));
      // While a source tells its listeners, a result that follows it may not have heard yet.
      sources.forEach(abortWith);
      if (!result.aborted) follow(result, sources, abort);
    });
  }
};
