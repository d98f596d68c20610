import { spawnSync } from "node:child_process";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { type Position, StringPonyfillsError } from "../error.js";
import { packageRoot } from "../package-root.js";
import { limitError, TOO_DEEP } from "./parsing/limits.js";
import type { Job, Plan } from "./edits/plan-edits.js";

export type Reply = { plan: Plan } | { message: string; position?: Position };

const CHILD = path.join(packageRoot, "dist/cjs/src/child.js");
const BASE_TIMEOUT_MS = 20_000;
const CHARACTERS_PER_MS = 200;

/** Plans a file that could overflow the stack or the heap, in a process that may die of it. */
export function planInChild(job: Job): Plan {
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
  if ("plan" in reply) return reply.plan;
  throw new StringPonyfillsError(reply.message, reply.position);
}
