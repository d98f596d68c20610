// Hands jobs to the parser's thread. That starts with the first job, and serves every build.
import { limitError, tooMuch } from "../../parse/limits.js";
import { isAddressSpaceTight } from "../../util/address-space.js";
import { loadLate } from "../../util/load-late.js";
import type * as Answer from "../answer.js";
import type { Job } from "../job.js";
import { type Reply, replyOf } from "./messages.js";
import { ParserThread, type Question } from "./parser-thread.js";
import { entryOf, USUAL_STACK_MB } from "./system.js";

const stages = loadLate<typeof Answer>(entryOf("answer"));

/** "none" if the system, or Node's permissions, allow no thread. */
let thread: ParserThread | "none" | undefined;

function start(): ParserThread | "none" {
  try {
    return isAddressSpaceTight() ? "none" : new ParserThread(carryOn);
  } catch {
    return "none";
  }
}

/** The job that the thread died of is refused, and a new thread does the others. */
function carryOn([fatal, ...others]: Question[]): void {
  thread = undefined;
  fatal?.onReply(replyOf(limitError(fatal.job.file, tooMuch("memory"))));
  for (const { job, onReply } of others) ask(job, onReply);
}

export function ask(job: Job, onReply: (reply: Reply) => void): void {
  thread ??= start();
  if (thread === "none") onReply(stages().answerSafely(job, USUAL_STACK_MB));
  else thread.ask({ job, onReply });
}

export function askAndWait(job: Job): Reply {
  const replies: Reply[] = [];
  ask(job, (reply) => replies.push(reply));
  while (replies.length === 0) (thread as ParserThread).sleepUntilNews();
  return replies[0];
}
