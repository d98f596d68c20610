// One process for one job that could overflow a stack or fill the memory. Its death harms nothing.
import type * as Processes from "node:child_process";
import { deserialize, serialize } from "node:v8";
import { limitError, TOO_DEEP, tooMuch } from "../../parse/limits.js";
import type { SourceFile } from "../../parse/source-file.js";
import { loadLate } from "../../util/load-late.js";
import type { Job } from "../job.js";
import { type ChildTask, type Reply, replyOf } from "./messages.js";
import { entryOf, launchOptions } from "./system.js";

const WINDOWS_STACK_OVERFLOW = 0xc00000fd;
/** The signals and the exit code with which a full stack ends a process. */
const OVERFLOWS = ["SIGSEGV", "SIGBUS", "SIGILL", WINDOWS_STACK_OVERFLOW];
/** In the child's own last words, or in those of V8. */
const EXHAUSTED_RESOURCE = /memory|CPU time/i;

const processes = loadLate<typeof Processes>("node:child_process");

export function answerInChild(job: Job, risky: SourceFile): Reply {
  const { execArgv, env } = launchOptions();
  const task: ChildTask = { job, parentPid: process.pid };
  const { status, signal, stdout, stderr, error } = processes().spawnSync(
    process.execPath,
    [...execArgv, entryOf("child")],
    { env, input: serialize(task), maxBuffer: Infinity }
  );
  if (status === 0) return deserialize(stdout) as Reply;
  if (OVERFLOWS.includes(signal ?? status ?? 0)) return replyOf(limitError(risky, TOO_DEEP));
  const resource = EXHAUSTED_RESOURCE.exec(String(stderr))?.[0].toLowerCase();
  if (resource) return replyOf(limitError(risky, tooMuch(resource)));
  // This says nothing about the file, so it fails the build, which no host keeps in its cache.
  const cause = `was interrupted (${error?.message ?? signal ?? stderr}). Run the build again.`;
  return { crash: new Error(`string-ponyfills: The parsing of ${risky.filename} ${cause}`) };
}
