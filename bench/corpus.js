import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";

const PATTERNS = [
  "@vue/compiler-core/dist/compiler-core.esm-bundler.js",
  "eslint/lib/{linter,config,eslint}/**/*.js",
  "marked/lib/marked.esm.js",
  "postcss/lib/*.js",
  "svelte/src/compiler/**/*.js",
  "webpack/lib/{optimize,util}/*.js",
  "yaml/dist/**/*.js"
];

/** Real packages, at the versions in the lock file. */
export const corpus = globSync(PATTERNS, {
  cwd: path.resolve(import.meta.dirname, "../node_modules"),
  absolute: true
})
  .sort()
  .map((filename) => ({ filename, code: readFileSync(filename, "utf8") }));
