// Old Node and webpack 4 ignore `exports`, so in the packed package each entry is also a real path.
// In the checkout those folders would bury the source, so they are there only while it is packed.
import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import {
  guardSlugs,
  hostEntries,
  ponyfillEntries,
  propertySlugs,
  rehearsedSlugs
} from "./entries.js";
import { write } from "./write.js";

const entryNames = () => [...ponyfillEntries(), ...hostEntries()].map(([name]) => name);

export function writePlainEntries(root = ".") {
  const commonJs = { type: "commonjs", sideEffects: false };
  write(`${root}/guards/package.json`, commonJs);
  const targetOf = (slug) => `../dist/cjs/polyfills/guards/${slug}`;
  const typedSlugs = [...guardSlugs(), ...rehearsedSlugs()];
  for (const slug of [...typedSlugs, ...propertySlugs()])
    write(`${root}/guards/${slug}.js`, `module.exports = require("${targetOf(slug)}.js");\n`);
  // The properties share one declaration, through `typesVersions`.
  for (const slug of typedSlugs) {
    write(
      `${root}/guards/${slug}.d.ts`,
      `import guard = require("${targetOf(slug)}.cjs");\nexport = guard;\n`
    );
  }
  // A folder, as a .js file beside package.json would be an ES module.
  for (const name of entryNames()) {
    const target = `../dist/cjs/entries/${name}`;
    write(`${root}/${name}/package.json`, {
      ...commonJs,
      main: `${target}.js`,
      types: `${target}.d.cts`
    });
  }
}

export function removePlainEntries() {
  for (const name of ["guards", ...entryNames()]) rmSync(name, { recursive: true, force: true });
}

/** The layout of the packed package, made of links into the checkout, for the tests to install. */
export const STAGED = path.resolve(import.meta.dirname, "../../.cache/package");

export function stagePackage() {
  rmSync(STAGED, { recursive: true, force: true });
  mkdirSync(STAGED, { recursive: true });
  for (const name of ["dist", "swc-plugin"])
    symlinkSync(path.resolve(name), path.join(STAGED, name), "junction");
  for (const name of ["package.json", "entries"])
    cpSync(name, path.join(STAGED, name), { recursive: true });
  writePlainEntries(STAGED);
}
