import { workerData } from "node:worker_threads";
import { answerSafely } from "../answer.js";
import type { Job } from "../job.js";
import type { Request, Response, ThreadData } from "./thread.js";

const { port, replies, stackMb } = workerData as ThreadData;
const known: Job["settings"][] = [];

port.on("message", ([id, place, job]: Request) => {
  const settings = (known[place] = job.settings ?? known[place]);
  port.postMessage([id, answerSafely({ ...job, settings } as Job, stackMb)] satisfies Response);
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
});
