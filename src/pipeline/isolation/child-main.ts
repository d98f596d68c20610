// The child process. Where it can, a thread with a large stack does the job, and this one watches it.
import { readFileSync, writeSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { GIGABYTE } from "../../util/sizes.js";
import { answer } from "../answer.js";
import type { ChildTask } from "./messages.js";
import { HEAP_PER_CHARACTER } from "./risk.js";
import { canChooseStack, entryOf, threadLimits } from "./system.js";
import { freeAddressSpace } from "../../util/address-space.js";

const STANDARD_INPUT = 0;
const STANDARD_ERROR = 2;

const STACK_MB = 128;
const WATCH_EVERY_MS = 50;

const BASE_MICROSECONDS = 20_000_000;
const MICROSECONDS_PER_CHARACTER = 10;

const task = (isMainThread ? deserialize(readFileSync(STANDARD_INPUT)) : workerData) as ChildTask;
const { job, parentPid } = task;
const { length } = job.file.code;

// Past either of these the child dies, and the file is refused. The time is the CPU's, so a build that
// is suspended uses none.
const mostMicroseconds = BASE_MICROSECONDS + length * MICROSECONDS_PER_CHARACTER;
const halfOfContainer = (process.constrainedMemory?.() || Infinity) / 2;
const mostBytes = Math.min(GIGABYTE + length * HEAP_PER_CHARACTER, halfOfContainer);

/** Tells the parent what it has run out of. `process.exit` would wait for the parser. */
function die(resource: string): void {
  try {
    writeSync(STANDARD_ERROR, resource);
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}

function watch(): void {
  const isOrphan = process.ppid !== parentPid;
  if (isOrphan) die("");
  if (process.cpuUsage().user > mostMicroseconds) die("CPU time");
  if (process.memoryUsage.rss() > mostBytes) die("memory");
}

function answerOnThread(): void {
  const options = { workerData: task, resourceLimits: threadLimits(STACK_MB) };
  const thread = new Worker(entryOf("child"), options);
  thread.on("message", (reply: Uint8Array) => process.stdout.write(reply));
  setInterval(watch, WATCH_EVERY_MS).unref();
}

if (!isMainThread) parentPort?.postMessage(serialize(answer(job)));
else if (canChooseStack && freeAddressSpace() > GIGABYTE) answerOnThread();
else process.stdout.write(serialize(answer(job)));
