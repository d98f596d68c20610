// What goes between the host's thread, the parser's thread and the child process.
import { type Position, StringPonyfillsError } from "../../util/error.js";
import type { Job, Result } from "../job.js";

/** A job, whose settings are named by their place in the thread's list. */
export interface Request extends Pick<Job, "file" | "wanted"> {
  place: number;
  /** Given the first time that this place stands for them. */
  newSettings?: Job["settings"];
}

/** What the child process is sent. It ends itself if that parent is gone. */
export interface ChildTask {
  job: Job;
  parentPid: number;
}

/** An error's class does not survive the trip, so one of ours goes as its parts. */
export type Reply =
  { result: Result } | { message: string; position?: Position } | { crash: unknown };

export function replyOf(error: unknown): Reply {
  return error instanceof StringPonyfillsError
    ? { message: error.message, position: error.position }
    : { crash: error };
}

export function resultIn(reply: Reply): Result {
  if ("result" in reply) return reply.result;
  throw "crash" in reply ? reply.crash : new StringPonyfillsError(reply.message, reply.position);
}
