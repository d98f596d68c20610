// npm run bench -- [--write] [measure...]. With --write, the docs and the chart are brought up to date.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { replaceSection } from "../scripts/generate/replace-section.js";
import { table } from "./markdown.js";

const MEASURES = [
  "apps",
  "app-time",
  "packages",
  "unserved",
  "gate",
  "regexps",
  "bytes",
  "beyond-strings",
  "current-engine",
  "old-engine",
  "build-time",
  "whole-build",
  "chunks",
  "swc",
  "growth"
];

const FOR_HEADLINES = ["bytes", "current-engine", "old-engine", "build-time"];

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true
});
if (positionals.some((name) => !MEASURES.includes(name))) {
  console.error(`Name any of ${MEASURES.join(", ")}, or none to run them all.`);
  process.exit(2);
}

process.chdir(path.join(import.meta.dirname, ".."));
if (!existsSync("bench/peers/node_modules"))
  execFileSync("npm", ["ci"], { cwd: "bench/peers", stdio: "inherit" });
const { plugins } = await import("./subjects.js");

const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}, with ${Math.round(totalmem() / 2 ** 30)} GiB.`;
console.log(machine);
const results = { machine: { markdown: machine } };
for (const name of positionals.length > 0 ? positionals : MEASURES) {
  results[name] = await (await import(`./${name}.js`)).default();
  console.log(
    `\n## ${name}\n\n${[results[name].details, results[name].markdown].filter(Boolean).join("\n\n")}`
  );
}

if (values.write) {
  const update = (file, name, content) =>
    writeFileSync(file, replaceSection(readFileSync(file, "utf8"), name, content));
  for (const [name, { markdown, readme, files = {} }] of Object.entries(results)) {
    if (markdown) update("docs/benchmarks.md", name, markdown);
    if (readme) update("README.md", name, readme);
    for (const [file, content] of Object.entries(files)) writeFileSync(file, content);
  }
  const headlines = Object.values(results).flatMap((result) => result.headlines ?? []);
  if (FOR_HEADLINES.every((name) => name in results))
    update("README.md", "headlines", table(["", ...Object.keys(plugins)], headlines));
}
