// The parser's thread. It does each job that is safe here, and hands the others to the child process.
import { workerData } from "node:worker_threads";
import { loadParser } from "../../parse/oxc.js";
import { answer } from "../answer.js";
import type { Job } from "../job.js";
import { Child } from "./child.js";
import { Repeats, type Reply } from "./messages.js";
import { mayExhaust, TooRisky } from "./risk.js";
import type { Request, Response, ThreadData } from "./thread.js";

const { port, replies, stackSizeMb } = workerData as ThreadData;
const repeats = new Repeats();
const child = new Child();
/** Builds with a chunk that only the child may read. Any other chunk may lead there again. */
const handedOn = new WeakSet<readonly string[]>();

function replyTo(job: Job): Reply | Promise<Reply> {
  if (stackSizeMb === undefined) return answer(job);
  const { siblings = [] } = job.file;
  if (handedOn.has(siblings)) return child.ask(job);
  const reply = answer(job, (file, lang) => {
    if (mayExhaust(file.code, lang, stackSizeMb)) throw new TooRisky();
  });
  if (!("crash" in reply && reply.crash instanceof TooRisky)) return reply;
  handedOn.add(siblings);
  return child.ask(job);
}

async function respond([id, job]: Request): Promise<void> {
  port.postMessage([id, await replyTo(repeats.unpack(job))] satisfies Response);
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
}

port.on("message", (request: Request) => void respond(request));
loadParser();
