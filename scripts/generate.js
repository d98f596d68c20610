// Rewrites the generated files. They are made from the build and go into it, so this builds again
// until none changes.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const run = (script) => execFileSync(process.execPath, [script], { stdio: "inherit" });

run("scripts/build.js");
const { generatedFiles } = await import("./generate/generated-files.js");
const stale = Object.entries(generatedFiles)
  .map(([file, generate]) => [file, generate()])
  .filter(([file, content]) => readFileSync(file, "utf8") !== content);
for (const [file, content] of stale) {
  writeFileSync(file, content);
  console.log(`Wrote ${file}`);
}
if (stale.length > 0) run("scripts/generate.js");
