import type * as ChildProcess from "node:child_process";
import path from "node:path";
import type * as V8 from "node:v8";
import { limitError, TOO_DEEP } from "../parse/limits.js";
import { type Position, StringPonyfillsError } from "../util/error.js";
import { loadLate } from "../util/load-late.js";
import { packageRoot } from "../util/package-root.js";
import type { Job, Result } from "./job.js";

export type Reply = { result: Result } | { message: string; position?: Position };

const CHILD = path.join(packageRoot, "dist/cjs/src/child.js");
const BASE_TIMEOUT_MS = 20_000;
const CHARACTERS_PER_MS = 200;

/** Rewrites a file that could overflow the stack or the heap, in a process that may die of it. */
export function rewriteInChild(job: Job): Result {
  const { spawnSync } = loadLate<typeof ChildProcess>("node:child_process")();
  const { deserialize, serialize } = loadLate<typeof V8>("node:v8")();
  const { stdout, stderr, status, signal, error } = spawnSync(process.execPath, [CHILD], {
    input: serialize(job),
    maxBuffer: Infinity,
    timeout: BASE_TIMEOUT_MS + Math.round(job.file.code.length / CHARACTERS_PER_MS),
    // A host's preloaded scripts could write into the reply.
    env: { ...process.env, NODE_OPTIONS: process.versions.pnp ? process.env.NODE_OPTIONS : "" }
  });
  if (status !== 0) {
    const overflowed = signal === "SIGSEGV" || signal === "SIGBUS" || signal === "SIGILL";
    const detail =
      error?.message ?? /^.*(Error|error|memory).*$/m.exec(String(stderr))?.[0] ?? signal;
    throw limitError(
      job.file,
      overflowed ? TOO_DEEP : `is more than the parser can take (${detail})`
    );
  }
  const reply = deserialize(stdout) as Reply;
  if ("result" in reply) return reply.result;
  throw new StringPonyfillsError(reply.message, reply.position);
}
