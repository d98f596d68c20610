// What goes between the host's thread, the parser's thread and the child process.
import { type Position, StringPonyfillsError } from "../../util/error.js";
import type { Job, Result } from "../job.js";

/** An error's class does not survive the trip, so one of ours goes as its parts. */
export type Reply =
  { result: Result } | { message: string; position?: Position } | { crash: unknown };

/** Something that does jobs. */
export interface Runner {
  ask(job: Job): Promise<Reply>;
  askAndWait(job: Job): Reply;
  hasEnded?: boolean;
}

export function replyOf(error: unknown): Reply {
  return error instanceof StringPonyfillsError
    ? { message: error.message, position: error.position }
    : { crash: error };
}

export function resultOf(reply: Reply): Result {
  if ("result" in reply) return reply.result;
  throw "crash" in reply ? reply.crash : new StringPonyfillsError(reply.message, reply.position);
}

/** A value the first time that it is sent, and only its place in `Repeats` after that. */
interface Shared<Value> {
  place: number;
  value?: Value;
}

export interface PackedJob extends Omit<Job, "settings"> {
  settings: Shared<Job["settings"]>;
  siblings?: Shared<readonly string[]>;
}

const MOST_REPEATS = 64;

/**
 * Each end of a connection has one. A build's settings and its list of files are copied once, and so
 * stay the same objects at the far end, where caches are keyed on them.
 */
export class Repeats {
  readonly #values: unknown[] = [];
  #count = 0;

  pack({ file: { siblings, ...file }, settings, ...job }: Job): PackedJob {
    return {
      ...job,
      file,
      settings: this.#share(settings),
      siblings: siblings && this.#share(siblings)
    };
  }

  unpack({ file, settings, siblings, ...job }: PackedJob): Job {
    return {
      ...job,
      settings: this.#take(settings),
      file: { ...file, siblings: siblings && this.#take(siblings) }
    };
  }

  #share<Value>(value: Value): Shared<Value> {
    const known = this.#values.indexOf(value);
    if (known >= 0) return { place: known };
    const place = this.#count++ % MOST_REPEATS;
    this.#values[place] = value;
    return { place, value };
  }

  #take<Value>({ place, value }: Shared<Value>): Value {
    return (this.#values[place] = value ?? this.#values[place]) as Value;
  }
}
