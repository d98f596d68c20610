/** Gives a signal of the engine's own, and hands `start` the function that aborts it with a reason. */
export default function abortable(
  start: (abort: (reason: unknown) => void, signal: AbortSignal) => void
): AbortSignal {
  const controller = new AbortController();
  const signal = controller.signal;
  const hasReason: boolean = "reason" in (signal as object);
  if (!hasReason) Object.defineProperty(signal, "reason", { configurable: true });
  start(function (reason) {
    if (signal.aborted) return;
    if (!hasReason) Object.defineProperty(signal, "reason", { value: reason });
    controller.abort(reason);
  }, signal);
  return signal;
}
