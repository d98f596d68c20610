import { workerData } from "node:worker_threads";
import { answerSafely } from "../answer.js";
import type { Job } from "../job.js";
import type { Request, Response, Shared, ThreadData } from "./thread.js";

const { port, replies, stackMb } = workerData as ThreadData;
const known: unknown[] = [];
const take = ([place, value]: Shared): unknown => (value ? (known[place] = value) : known[place]);

port.on("message", ([id, job, settings, siblings]: Request) => {
  const whole = {
    ...job,
    settings: take(settings),
    file: { ...job.file, siblings: take(siblings) }
  } as Job;
  port.postMessage([id, answerSafely(whole, stackMb)] satisfies Response);
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
});
