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
  env: { ...process.env, NODE_OPTIONS: "" }
});
