import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { globSync } from "tinyglobby";
import { defaultEntries } from "./entries.js";

export function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--emitDeclarationOnly", "--noCheck", "--outDir", "dist/esm"];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  for (const file of globSync("**/*.d.ts", { cwd: "dist/esm" })) {
    copyFileSync(`dist/esm/${file}`, `dist/cjs/${file}`);
  }
  for (const entry of defaultEntries()) {
    writeFileSync(
      `dist/cjs/${entry}.d.cts`,
      `import entry from "./${path.basename(entry)}.js";\n` +
        "declare const exported: typeof entry & { default: typeof entry };\n" +
        "export = exported;\n"
    );
  }
}
