// Builds the package from src/ and polyfills/. With --tools, only what comes from src/ is built
// again, without its types, which takes a second. With --pack, the root also gets a folder for each
// entry, which --unpack removes.
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { hidePrepareScript, restoreManifest } from "./build/manifest.js";
import { removePlainEntries, stagePackage, writePlainEntries } from "./build/plain-entries.js";
import { writeTools } from "./build/tools.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const has = (flag) => process.argv.includes(flag);
// A manager that installs from git runs `prepare` in a clone, and may pack that with no `prepack`.
const isPacking = has("--pack") || (has("--prepare") && process.env.npm_command !== "ci");
if (has("--prepare") && process.env.npm_command === "pack" && existsSync("guards")) process.exit();

restoreManifest();
removePlainEntries();
if (has("--unpack")) process.exit();
const isWhole = !has("--tools") || !existsSync("dist/inline-runtime.json");
if (isWhole) {
  rmSync("dist", { recursive: true, force: true });
  await (await import("./build/ponyfills.js")).writePonyfills();
  await (await import("./build/inline-runtime.js")).writeInlineRuntime();
  (await import("./build/converted.js")).writeConverted();
  (await import("./build/declarations.js")).writeDeclarations();
}
await writeTools();
if (isWhole) (await import("./build/property-modules.js")).writePropertyModules();
stagePackage();
if (isPacking) writePlainEntries();
if (has("--pack")) hidePrepareScript();
