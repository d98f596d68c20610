// The memory that the plugin adds to webpack, for a build of many chunks that each have a call.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

import { manyChunks } from "../test/support/many-chunks.js";
import { figure } from "./markdown.js";

const cwd = path.resolve(import.meta.dirname, "../.cache/chunks");

function peakMegabytes(plugins) {
  const script = `require("webpack")(
    { mode: "production", context: ${JSON.stringify(cwd)}, entry: "./main.js", plugins: [${plugins}],
      output: { path: ${JSON.stringify(path.join(cwd, "dist"))} } },
    () => console.log(/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1] / 1024));`;
  return Number(execFileSync(process.execPath, ["-e", script], { stdio: "pipe" }));
}

export default function chunks() {
  mkdirSync(path.join(cwd, "chunks"), { recursive: true });
  for (const [name, code] of Object.entries(manyChunks()))
    writeFileSync(path.join(cwd, name), code);
  const [alone, ours] = ["", 'require("string-ponyfills/webpack")({ targets: "safari 13" })'].map(
    peakMegabytes
  );
  return {
    markdown: `For 2,000 chunks of 5 kB, webpack alone peaks at ${figure(alone)} MB, and the plugin adds ${figure(ours - alone)} MB.`
  };
}
