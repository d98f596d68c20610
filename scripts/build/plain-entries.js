import { guardSlugs, hostEntries, ponyfillEntries } from "./entries.js";
import { write } from "./write.js";

/** Old Node and webpack 4 ignore `exports`, so each entry is also a real path. */
export function writePlainEntries() {
  const commonJs = { type: "commonjs", sideEffects: false };
  write("guards/package.json", commonJs);
  for (const slug of guardSlugs()) {
    const target = `../dist/cjs/polyfills/guards/${slug}`;
    write(`guards/${slug}.js`, `module.exports = require("${target}.js");\n`);
    write(`guards/${slug}.d.ts`, `import guard = require("${target}.cjs");\nexport = guard;\n`);
  }
  // A folder, as a .js file beside package.json would be an ES module.
  for (const [name] of [...ponyfillEntries(), ...hostEntries()]) {
    const target = `../dist/cjs/entries/${name}`;
    write(`${name}/package.json`, { ...commonJs, main: `${target}.js`, types: `${target}.d.cts` });
  }
}
