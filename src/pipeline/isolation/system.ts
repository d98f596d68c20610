// What the system allows a thread or a child process, and what they are given of the host's run.
import { createRequire } from "node:module";
import path from "node:path";
import type { ResourceLimits } from "node:worker_threads";
import { packageRoot } from "../../util/package-root.js";

/** Bun and Deno give a thread this, whatever is asked for. A host's own thread has no less. */
export const USUAL_STACK_MB = 4;
export const canChooseStack: boolean = !process.versions.bun && !process.versions.deno;

/**
 * The heap may grow for a large file. A tree dies young, so room for it there spares copying it. A small
 * range for compiled code saves address space.
 */
export const threadLimits = (stackSizeMb: number): ResourceLimits => ({
  stackSizeMb,
  maxOldGenerationSizeMb: 8192,
  maxYoungGenerationSizeMb: 384,
  codeRangeSizeMb: 32
});

export const entryOf = (name: "answer" | "thread" | "watcher" | "child" | "next-verdict"): string =>
  path.join(packageRoot, `dist/cjs/src/${name}.js`);

/** What a runtime needs to start, and to find the parser. A watcher's or a debugger's variables stay out. */
const NEEDED = /^(PATH|NODE_PATH|\w+_LIBRARY_PATH|NAPI_RS_\w+|ELECTRON_RUN_AS_NODE)$/;

export const launchOptions = (): { execArgv: string[]; env: NodeJS.ProcessEnv } => ({
  execArgv: process.versions.pnp
    ? ["--require", createRequire(import.meta.url).resolve("pnpapi")]
    : [],
  env: {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => NEEDED.test(name))),
    // Node passes this on unless it is set.
    NODE_V8_COVERAGE: "",
    // glibc would reserve 64 MB for each of a child's threads, which a cap on address space counts.
    MALLOC_ARENA_MAX: "1"
  } as object as NodeJS.ProcessEnv
});
