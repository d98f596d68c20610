// Builds dist/ and guards/ from src/ and polyfills/.
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { writeDeclarations } from "./build/declarations.js";
import { writeInlineRuntime } from "./build/inline-runtime.js";
import { writeModules } from "./build/modules.js";
import { writePlainGuards } from "./build/plain-guards.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
for (const folder of ["dist", "guards"]) rmSync(folder, { recursive: true, force: true });

await writeModules();
await writeInlineRuntime();
writePlainGuards();
writeDeclarations();
chmodSync("dist/esm/src/cli/main.js", 0o755);
