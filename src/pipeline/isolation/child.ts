// A process for the files that could overflow a stack or fill the memory. Its death harms nothing.
import type * as Processes from "node:child_process";
import { limitError, TOO_DEEP } from "../../parse/limits.js";
import { loadLate } from "../../util/load-late.js";
import type { Job } from "../job.js";
import { entryOf, launchOptions } from "./launch.js";
import { Repeats, type Reply, replyOf } from "./messages.js";

/** It is kept for the next large file, but not for the length of a dev server's life. */
const IDLE_MS = 5_000;
const OVERFLOW_SIGNALS = new Set(["SIGSEGV", "SIGBUS", "SIGILL"]);

const processes = loadLate<typeof Processes>("node:child_process");

interface Running {
  process: Processes.ChildProcess;
  repeats: Repeats;
}

function start(): Running {
  const process = processes().fork(entryOf("child"), {
    ...launchOptions(),
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"]
  });
  return { process, repeats: new Repeats() };
}

export class Child {
  #running?: Running;
  #last: Promise<unknown> = Promise.resolve();
  #idle?: NodeJS.Timeout;

  /** One at a time, so that a death is the fault of one file. */
  ask(job: Job): Promise<Reply> {
    return (this.#last = this.#last.then(() => this.#run(job)).catch(replyOf));
  }

  async #run(job: Job): Promise<Reply> {
    clearTimeout(this.#idle);
    if (!this.#running?.process.connected) this.#running = start();
    const { process, repeats } = this.#running;
    const reply = await new Promise<Reply>((resolve) => {
      let printed = "";
      const refuse = (cause: string): void => resolve(replyOf(limitError(job.file, cause)));
      const tooMuch = (detail: unknown): string =>
        `is more than the parser can take (${String(detail)})`;
      for (const event of ["message", "error", "close"]) process.removeAllListeners(event);
      process.stderr?.removeAllListeners("data").on("data", (text) => (printed += String(text)));
      process
        .on("message", resolve)
        .on("error", ({ message }) => refuse(tooMuch(message)))
        .on("close", (_, signal) =>
          refuse(
            OVERFLOW_SIGNALS.has(signal ?? "")
              ? TOO_DEEP
              : tooMuch(/^.*(Error|error|memory|longer).*$/m.exec(printed)?.[0] ?? signal)
          )
        )
        .send(repeats.pack(job));
    });
    this.#idle = setTimeout(() => process.connected && process.disconnect(), IDLE_MS);
    return reply;
  }
}
