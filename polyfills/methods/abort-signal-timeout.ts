import abortable from "../internal/abortable.js";
import domException from "../internal/dom-exception.js";
import { MAX_SAFE_INTEGER } from "../internal/max-safe-integer.js";

/** A timer fires at once if it is given more. */
const LONGEST_DELAY = 0x7fffffff;

/** https://dom.spec.whatwg.org/#dom-abortsignal-timeout */
export default {
  timeout: function (milliseconds: number): AbortSignal {
    const total = +milliseconds;
    if (!(total > -1 && total <= MAX_SAFE_INTEGER)) throw TypeError("Invalid delay");
    return abortable(function (abort) {
      (function wait(left: number): void {
        const timer = setTimeout(
          () =>
            left > LONGEST_DELAY
              ? wait(left - LONGEST_DELAY)
              : abort(domException("The operation timed out.", "TimeoutError")),
          Math.min(left, LONGEST_DELAY)
        );
        if (timer.unref) timer.unref();
      })(total);
    });
  }
};
