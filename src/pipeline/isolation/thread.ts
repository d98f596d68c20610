// The parser's thread, as the host sees it. It starts with the first job, and serves every build.
import type * as Threads from "node:worker_threads";
import { loadLate } from "../../util/load-late.js";
import { once } from "../../util/once.js";
import type * as Answer from "../answer.js";
import type { Job } from "../job.js";
import type { Reply } from "./messages.js";
import * as system from "./system.js";

export interface ThreadData {
  port: Threads.MessagePort;
  /** Counts the replies, so that a caller can sleep until the next. */
  replies: Int32Array;
  stackMb: number;
}

/** Settings and siblings are sent once, and later only by their place, so that what is cached on them stays. */
export type Shared = [place: number, value?: unknown];
export type Request = [id: number, job: Job, settings: Shared, siblings: Shared];
export type Response = [id: number, reply: Reply];

/** Windows counts a stack as memory in use. */
const STACK_MB = system.canChooseStack ? 64 : system.USUAL_STACK_MB;
const MOST_SETTINGS = 64;
/** A caller that sleeps cannot be told that the thread has died. */
const LONGEST_SLEEP_MS = 600_000;

const threads = loadLate<typeof Threads>("node:worker_threads");
const stages = loadLate<typeof Answer>(system.entryOf("answer"));
const replies = new Int32Array(new SharedArrayBuffer(4));
const waiting = new Map<number, (reply: Reply) => void>();
/** Siblings are large, so only the latest are kept, at place 0. */
const sent: unknown[] = [];
let lastId = 0;
let portOf = once(start);

/** Undefined if the system, or Node's permissions, allow no thread. */
function start(): Threads.MessagePort | undefined {
  if (!system.hasRoomForThread()) return undefined;
  const { port1, port2: port } = new (threads().MessageChannel)();
  function onError(crash: unknown): void {
    for (const id of waiting.keys()) receive([id, { crash }]);
    portOf = once(start);
    sent.length = 0;
  }
  try {
    new (threads().Worker)(system.entryOf("thread"), {
      ...system.launchOptions(),
      workerData: { port, replies, stackMb: STACK_MB } satisfies ThreadData,
      transferList: [port],
      resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: 8192, codeRangeSizeMb: 32 },
      // Otherwise the host's own streams are set up, and each gains listeners.
      stdout: true,
      stderr: true
    })
      .on("error", onError)
      .unref();
    return port1.on("message", receive);
  } catch {
    return undefined;
  }
}

export function ask(job: Job, onReply: (reply: Reply) => void): void {
  const port = portOf();
  if (!port) return onReply(stages().answerSafely(job, system.USUAL_STACK_MB));
  const { settings, file } = job;
  if (sent.length > MOST_SETTINGS) sent.length = 0;
  const known = sent.indexOf(settings);
  const bare = { ...job, settings: undefined as never, file: { ...file, siblings: undefined } };
  const request: Request = [
    ++lastId,
    bare,
    share(settings, known < 0 ? sent.length || 1 : known),
    file.siblings ? share(file.siblings, 0) : [-1]
  ];
  port.postMessage(request);
  waiting.set(lastId, onReply);
  port.ref();
}

function share(value: unknown, place: number): Shared {
  return sent[place] === value ? [place] : [place, (sent[place] = value)];
}

export function askAndWait(job: Job): Reply {
  let reply: Reply | undefined;
  ask(job, (given) => (reply = given));
  while (!reply) {
    const seen = Atomics.load(replies, 0);
    const received = threads().receiveMessageOnPort(portOf() as Threads.MessagePort);
    if (received) receive(received.message as Response);
    else if (Atomics.wait(replies, 0, seen, LONGEST_SLEEP_MS) === "timed-out")
      receive([lastId, { crash: new Error("string-ponyfills: the parser gave no answer.") }]);
  }
  return reply;
}

function receive([id, reply]: Response): void {
  waiting.get(id)?.(reply);
  waiting.delete(id);
  // An idle thread keeps no process alive.
  if (waiting.size === 0) portOf()?.unref();
}
