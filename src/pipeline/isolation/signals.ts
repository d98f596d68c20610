// What the threads share, beside their messages.
import type { MessagePort } from "node:worker_threads";

/** The places in `signals`. A caller sleeps until the count of replies changes, or until it is woken. */
export const REPLIES = 0;
export const IS_DEAD = 1;

export const createSignals = (): Int32Array =>
  new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));

export interface ThreadData {
  port: MessagePort;
  /** Nothing is sent over it. It closes when the thread ends, however that comes about. */
  lifeline: MessagePort;
  signals: Int32Array;
  stackMb: number;
}

export type WatcherData = Pick<ThreadData, "lifeline" | "signals">;
