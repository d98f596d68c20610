// A process for the files that could overflow a stack or fill the memory. Its death harms nothing.
import type * as Processes from "node:child_process";
import type { Socket } from "node:net";
import type * as V8 from "node:v8";
import { limitError, TOO_DEEP } from "../../parse/limits.js";
import { loadLate } from "../../util/load-late.js";
import type { Job } from "../job.js";
import { entryOf, launchOptions } from "./launch.js";
import { Repeats, type Reply, replyOf, type Runner } from "./messages.js";

/** It is kept for the next large file, but not for the length of a dev server's life. */
const IDLE_MS = 5_000;
const OVERFLOW_SIGNALS = new Set(["SIGSEGV", "SIGBUS", "SIGILL"]);

const processes = loadLate<typeof Processes>("node:child_process");
const v8 = loadLate<typeof V8>("node:v8");

interface Running {
  child: Processes.ChildProcess;
  repeats: Repeats;
}

function start(): Running {
  const child = processes().fork(entryOf("child"), {
    ...launchOptions(),
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"]
  });
  return { child, repeats: new Repeats() };
}

/** Whether the child keeps this process alive. */
function hold({ child }: Running, change: "ref" | "unref"): void {
  for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.[change]?.();
}

function refusal({ file }: Job, signal: string | null, printed: string): Reply {
  const detail = /^.*(Error|error|memory|longer).*$/m.exec(printed)?.[0] ?? signal;
  const isOverflow = OVERFLOW_SIGNALS.has(signal ?? "");
  return replyOf(
    limitError(file, isOverflow ? TOO_DEEP : `is more than the parser can take (${detail})`)
  );
}

export class Child implements Runner {
  #running?: Running;
  #last: Promise<unknown> = Promise.resolve();
  #idle?: NodeJS.Timeout;

  /** One at a time, so that a death is the fault of one file. */
  ask(job: Job): Promise<Reply> {
    return (this.#last = this.#last.then(() => this.#run(job)).catch(replyOf));
  }

  /** With no thread to listen for it, each job takes a process of its own. */
  askAndWait(job: Job): Reply {
    const { execArgv, env } = launchOptions();
    const { status, signal, stdout, stderr, error } = processes().spawnSync(
      process.execPath,
      [...execArgv, entryOf("child")],
      { env, input: v8().serialize(job), maxBuffer: Infinity }
    );
    return status === 0
      ? (v8().deserialize(stdout) as Reply)
      : refusal(job, signal, String(error ?? stderr));
  }

  async #run(job: Job): Promise<Reply> {
    clearTimeout(this.#idle);
    const running = this.#running?.child.connected ? this.#running : (this.#running = start());
    const { child, repeats } = running;
    hold(running, "ref");
    const reply = await new Promise<Reply>((resolve) => {
      let printed = "";
      for (const event of ["message", "error", "close"]) child.removeAllListeners(event);
      child.stderr?.removeAllListeners("data").on("data", (text) => (printed += String(text)));
      child
        .on("message", resolve)
        .on("error", (error) => resolve(refusal(job, null, String(error))))
        .on("close", (_, signal) => resolve(refusal(job, signal, printed)))
        .send(repeats.pack(job));
    });
    hold(running, "unref");
    this.#idle = setTimeout(() => child.connected && child.disconnect(), IDLE_MS).unref();
    return reply;
  }
}
