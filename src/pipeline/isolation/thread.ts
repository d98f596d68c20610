// The parser recurses in native code, where an overflow kills the whole process. So it runs on a
// thread whose stack is so large that a file's length alone shows whether it fits.
import type * as Threads from "node:worker_threads";
import { limitError } from "../../parse/limits.js";
import { loadLate } from "../../util/load-late.js";
import type { Job } from "../job.js";
import { entryOf, launchOptions } from "./launch.js";
import { type PackedJob, Repeats, type Reply, replyOf, type Runner } from "./messages.js";

export interface ThreadData {
  port: Threads.MessagePort;
  /** Counts the replies, so that a caller can sleep until the next. */
  replies: Int32Array;
  /** Undefined in the child process, which takes every file. */
  stackSizeMb?: number;
}

export type Request = [id: number, job: PackedJob];
export type Response = [id: number, reply: Reply];

/** A caller that sleeps cannot be told that the thread has died. */
const LONGEST_SLEEP_MS = 600_000;

const threads = loadLate<typeof Threads>("node:worker_threads");

export class Thread implements Runner {
  hasEnded = false;
  readonly #port: Threads.MessagePort;
  readonly #replies = new Int32Array(new SharedArrayBuffer(4));
  readonly #repeats = new Repeats();
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;

  /** Throws if the system refuses the thread. It never keeps the process alive while idle. */
  constructor(resourceLimits: Threads.ResourceLimits, takesEveryFile = false) {
    const { port1, port2: port } = new (threads().MessageChannel)();
    const stackSizeMb = takesEveryFile ? undefined : resourceLimits.stackSizeMb;
    const workerData: ThreadData = { port, replies: this.#replies, stackSizeMb };
    new (threads().Worker)(entryOf("thread"), {
      ...launchOptions(),
      workerData,
      transferList: [port],
      resourceLimits,
      // Otherwise the host's own streams are set up, and each gains listeners.
      stdout: true,
      stderr: true
    })
      .on("error", (crash) => {
        this.hasEnded = true;
        for (const id of this.#waiting.keys()) this.#receive([id, { crash }]);
      })
      .unref();
    this.#port = port1.on("message", (response: Response) => this.#receive(response));
    this.#port.unref();
  }

  ask(job: Job): Promise<Reply> {
    return new Promise((resolve) => this.#send(job, resolve));
  }

  askAndWait(job: Job): Reply {
    let reply: Reply | undefined;
    const id = this.#send(job, (given) => (reply = given));
    while (!reply) {
      const seen = Atomics.load(this.#replies, 0);
      const received = threads().receiveMessageOnPort(this.#port);
      if (received) this.#receive(received.message as Response);
      else if (Atomics.wait(this.#replies, 0, seen, LONGEST_SLEEP_MS) === "timed-out")
        this.#receive([id, replyOf(limitError(job.file, "got no answer from the parser"))]);
    }
    return reply;
  }

  #send(job: Job, onReply: (reply: Reply) => void): number {
    const id = ++this.#lastId;
    this.#port.postMessage([id, this.#repeats.pack(job)] satisfies Request);
    this.#waiting.set(id, onReply);
    this.#port.ref();
    return id;
  }

  #receive([id, reply]: Response): void {
    this.#waiting.get(id)?.(reply);
    this.#waiting.delete(id);
    if (this.#waiting.size === 0) this.#port.unref();
  }
}
