// A thread that does nothing but wake a sleeping caller when the parser's thread is gone.
import { workerData } from "node:worker_threads";
import { IS_DEAD, REPLIES, type WatcherData } from "./signals.js";

const { lifeline, signals } = workerData as WatcherData;

lifeline.on("close", () => {
  Atomics.store(signals, IS_DEAD, 1);
  Atomics.notify(signals, REPLIES);
});
// Only a port that is listened to keeps a thread alive, and is told that it has closed.
lifeline.on("message", () => {});
