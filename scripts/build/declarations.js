import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { globSync } from "tinyglobby";
import {
  guardSlugs,
  hostEntries,
  NAMED_EXPORTS,
  ponyfillEntries,
  rehearsedSlugs
} from "./entries.js";
import { TWIN_ENDING } from "./rehearsed-twins.js";
import { write } from "./write.js";

const asCommonJs = (file) =>
  `import entry from "${file}";\n` +
  "declare const exported: typeof entry & { default: typeof entry };\n" +
  "export = exported;\n";

/** The main entry is a function too, which carries the named exports. */
function mainEntry() {
  const source = readFileSync("dist/esm/src/index.d.ts", "utf8");
  const types = [...source.matchAll(/export type \{(.*)\}/g)].flatMap(([, names]) =>
    names.match(/\w+/g)
  );
  return [
    'import * as api from "./index.js";',
    "declare const entry: typeof api.default & { default: typeof api.default };",
    "declare namespace entry {",
    ...[...types, "StringPonyfillsError"].map((name) => `  type ${name} = api.${name};`),
    "}",
    "export = entry;\n"
  ].join("\n");
}

export function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--emitDeclarationOnly", "--noCheck", "--outDir", "dist/esm"];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  for (const file of globSync("**/*.d.ts", { cwd: "dist/esm" })) {
    write(`dist/cjs/${file}`, readFileSync(`dist/esm/${file}`, "utf8"));
  }
  write("dist/cjs/src/main.d.cts", mainEntry());
  for (const slug of guardSlugs()) {
    write(`dist/cjs/polyfills/guards/${slug}.d.cts`, asCommonJs(`./${slug}.js`));
  }
  for (const twin of rehearsedSlugs()) {
    const ordinary = `./${twin.replace(TWIN_ENDING, "")}.js`;
    write(`dist/esm/polyfills/guards/${twin}.d.ts`, `export { default } from "${ordinary}";\n`);
    write(`dist/cjs/polyfills/guards/${twin}.d.cts`, asCommonJs(ordinary));
  }
  for (const [name, source] of [...ponyfillEntries(), ...hostEntries()]) {
    const file = `../${source}.js`;
    const isNamed = name in NAMED_EXPORTS;
    const exported = `export ${isNamed ? "*" : "{ default }"} from "${file}";\n`;
    if (source.startsWith("polyfills")) write(`dist/esm/entries/${name}.d.ts`, exported);
    write(`dist/cjs/entries/${name}.d.cts`, isNamed ? exported : asCommonJs(file));
  }
}
