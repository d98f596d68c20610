import callable from "../internal/callable.js";

/** https://html.spec.whatwg.org/multipage/timers-and-user-prompts.html#microtask-queuing */
export default {
  queueMicrotask: function (callback: unknown): void {
    const task = callable(callback);
    void Promise.resolve().then(function () {
      try {
        task();
      } catch (error) {
        // Thrown here, it would be a rejection.
        setTimeout(function () {
          throw error;
        }, 0);
      }
    });
  }
};
