import { mkdirSync, writeFileSync } from "node:fs";
import { guardSlugs } from "./entries.js";

/** Old Node and webpack 4 ignore `exports`, so each emitted import path is also a real file. */
export function writePlainGuards() {
  mkdirSync("guards");
  writeFileSync("guards/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  for (const slug of guardSlugs()) {
    const code = `module.exports = require("../dist/cjs/polyfills/guards/${slug}.js");\n`;
    writeFileSync(`guards/${slug}.js`, code);
  }
}
