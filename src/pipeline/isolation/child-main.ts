// The child process. Where it can, a thread with a large stack does the job, and this one watches it.
import { readFileSync, writeSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { answer } from "../answer.js";
import type { Job } from "../job.js";
import { canChooseStack, entryOf, hasRoomForThread } from "./system.js";

const [job, parent] = (isMainThread ? deserialize(readFileSync(0)) : workerData) as [Job, number];
const { length } = job.file.code;
// Past either of these the child dies, and the file is refused. The time is the CPU's, so a build that
// is suspended uses none.
const MOST_MICROSECONDS = 20e6 + length * 10;
const MOST_BYTES = Math.min(
  2 ** 30 + length * 400,
  (process.constrainedMemory?.() || Infinity) / 2
);

/** `process.exit` would wait for the parser. */
function die(lack: string): void {
  try {
    writeSync(2, lack);
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}

function watch(): void {
  if (process.ppid !== parent) die("");
  if (process.cpuUsage().user > MOST_MICROSECONDS) die("CPU time");
  if (process.memoryUsage.rss() > MOST_BYTES) die("memory");
}

if (!isMainThread) parentPort?.postMessage(serialize(answer(job)));
else if (!canChooseStack || !hasRoomForThread()) process.stdout.write(serialize(answer(job)));
else {
  const resourceLimits = { stackSizeMb: 128, maxOldGenerationSizeMb: 8192, codeRangeSizeMb: 32 };
  new Worker(entryOf("child"), { workerData: [job, parent], resourceLimits }).on(
    "message",
    (reply) => process.stdout.write(reply as Uint8Array)
  );
  setInterval(watch, 50).unref();
}
