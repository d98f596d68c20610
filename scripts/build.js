// Builds the package from src/ and polyfills/. With --tools, only what comes from src/ is built
// again, without its types, which takes a second.
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { writePlainEntries } from "./build/plain-entries.js";
import { writeTools } from "./build/tools.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

if (!process.argv.includes("--tools") || !existsSync("dist/inline-runtime.json")) {
  for (const folder of ["dist", "guards"]) rmSync(folder, { recursive: true, force: true });
  await (await import("./build/ponyfills.js")).writePonyfills();
  await (await import("./build/inline-runtime.js")).writeInlineRuntime();
  (await import("./build/converted.js")).writeConverted();
  (await import("./build/declarations.js")).writeDeclarations();
}
await writeTools();
writePlainEntries();
