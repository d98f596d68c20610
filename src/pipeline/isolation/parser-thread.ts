// One thread of the parser, as the host sees it. It answers its jobs in the order in which they came.
import type * as Threads from "node:worker_threads";
import type { Settings } from "../../config/settings.js";
import { loadLate } from "../../util/load-late.js";
import type { Job } from "../job.js";
import type { Reply, Request } from "./messages.js";
import { createSignals, IS_DEAD, REPLIES, type ThreadData, type WatcherData } from "./signals.js";
import { canChooseStack, entryOf, launchOptions, threadLimits, USUAL_STACK_MB } from "./system.js";

export interface Question {
  job: Job;
  onReply(reply: Reply): void;
}

/** It is no larger, as Windows counts a whole stack as memory in use. */
const CHOSEN_STACK_MB = 64;
const STACK_MB = canChooseStack ? CHOSEN_STACK_MB : USUAL_STACK_MB;

/** Past this many settings the thread's list starts anew, and each is sent again when it is next used. */
const MOST_SETTINGS = 64;

/** Nearly every job is answered sooner, and so needs no thread to watch over it. */
const PATIENCE_MS = 1000;

const threads = loadLate<typeof Threads>("node:worker_threads");

/** Without these, the host's own streams are set up, and each gains listeners. */
const OWN_STREAMS = { stdout: true, stderr: true };

export class ParserThread {
  readonly #waiting: Question[] = [];
  readonly #sentSettings: Settings[] = [];
  readonly #signals = createSignals();
  readonly #port: Threads.MessagePort;
  /** Undefined once a watcher has it. */
  #lifeline?: Threads.MessagePort;
  #isDead = false;

  /** Throws if no thread may start. `onDeath` is given the open questions, the fatal one first. */
  constructor(private readonly onDeath: (open: Question[]) => void) {
    const { MessageChannel, Worker } = threads();
    const messages = new MessageChannel();
    const life = new MessageChannel();
    const data: ThreadData = {
      port: messages.port2,
      lifeline: life.port2,
      signals: this.#signals,
      stackMb: STACK_MB
    };
    new Worker(entryOf("thread"), {
      ...launchOptions(),
      ...OWN_STREAMS,
      workerData: data,
      transferList: [data.port, data.lifeline],
      resourceLimits: threadLimits(STACK_MB)
    })
      .on("error", () => {})
      .unref();
    this.#lifeline = life.port1;
    this.#port = messages.port1.on("message", (reply: Reply) => this.#receive(reply));
    // However the thread ends, its port closes, and only after the last reply has arrived.
    this.#port.on("close", () => this.#die());
    this.#port.unref();
  }

  ask(question: Question): void {
    const { file, wanted, settings } = question.job;
    const request: Request = { file, wanted, ...this.#share(settings) };
    this.#port.postMessage(request);
    this.#waiting.push(question);
    this.#port.ref();
  }

  /** For a caller that cannot await. It returns once a question is answered, or the thread has died. */
  sleepUntilNews(): void {
    for (;;) {
      const replies = Atomics.load(this.#signals, REPLIES);
      const isDead = Atomics.load(this.#signals, IS_DEAD);
      if (this.#receiveNow()) return;
      if (isDead) return this.#die();
      if (Atomics.wait(this.#signals, REPLIES, replies, PATIENCE_MS) === "timed-out") this.#watch();
    }
  }

  /** Settings are sent once and later by their place, so that what the thread has cached on them stays. */
  #share(settings: Settings): Pick<Request, "place" | "newSettings"> {
    const place = this.#sentSettings.indexOf(settings);
    if (place >= 0) return { place };
    if (this.#sentSettings.length === MOST_SETTINGS) this.#sentSettings.length = 0;
    this.#sentSettings.push(settings);
    return { place: this.#sentSettings.length - 1, newSettings: settings };
  }

  #receiveNow(): boolean {
    const received = threads().receiveMessageOnPort(this.#port);
    if (received) this.#receive(received.message as Reply);
    return received !== undefined;
  }

  #receive(reply: Reply): void {
    const question = this.#waiting.shift();
    // An idle thread keeps no process alive.
    if (this.#waiting.length === 0) this.#port.unref();
    question?.onReply(reply);
  }

  /** No event reaches a sleeping caller, so another thread waits for the parser's to end. */
  #watch(): void {
    const lifeline = this.#lifeline;
    if (!lifeline) return;
    this.#lifeline = undefined;
    const workerData: WatcherData = { lifeline, signals: this.#signals };
    const options = { ...launchOptions(), ...OWN_STREAMS, workerData, transferList: [lifeline] };
    new (threads().Worker)(entryOf("watcher"), options).on("error", () => {}).unref();
  }

  #die(): void {
    if (this.#isDead) return;
    this.#isDead = true;
    this.onDeath(this.#waiting.splice(0));
  }
}
