import { createRequire } from "node:module";
import path from "node:path";
import { packageRoot } from "../../util/package-root.js";

export const entryOf = (name: "answer" | "thread" | "child"): string =>
  path.join(packageRoot, `dist/cjs/src/${name}.js`);

/** The host's flags and preloaded scripts are not for us, except the one that Yarn's PnP needs. */
export const launchOptions = (): { execArgv: string[]; env: NodeJS.ProcessEnv } => ({
  execArgv: process.versions.pnp
    ? ["--require", createRequire(import.meta.url).resolve("pnpapi")]
    : [],
  // glibc would reserve 64 MB for each of a child's threads, which a cap on address space counts.
  env: { ...process.env, NODE_OPTIONS: "", MALLOC_ARENA_MAX: "1" }
});
