// Writes what `helpers: "inline"` is cut from: every guard and what it imports, bundled into one
// scope so that no two modules share a name, and then minified module by module.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { rollup } from "rollup";
import { minify } from "terser";
import { guardSlugs, rehearsedSlugs } from "./entries.js";

const fileOf = (slug) => path.resolve(`dist/esm/polyfills/guards/${slug}.js`);

/** The file that gets the helpers may declare that name. */
const withoutUndefined = (code) => code.replace(/(?<![\w"])undefined(?![\w"])/g, "(void 0)");

export async function writeInlineRuntime() {
  const slugs = [...guardSlugs(), ...rehearsedSlugs()];
  const imports = new Map();
  const entry = slugs
    .map(
      (slug, index) => `export { default as guard${index} } from ${JSON.stringify(fileOf(slug))};`
    )
    .join("\n");
  const bundle = await rollup({
    input: "entry",
    treeshake: false,
    plugins: [
      {
        resolveId: (id) => (id === "entry" ? id : null),
        load: (id) => (id === "entry" ? entry : null),
        moduleParsed: ({ id, importedIds }) => void imports.set(id, importedIds)
      }
    ]
  });
  const [chunk] = (await bundle.generate({ format: "es" })).output;
  const ids = chunk.moduleIds.filter((id) => id !== "entry");

  const nameCache = {};
  const modules = [];
  for (const id of ids) {
    const { code } = await minify(withoutUndefined(chunk.modules[id].code), {
      ie8: true,
      nameCache,
      mangle: { toplevel: true },
      compress: {
        // Inlining a function could take a name that a later module's top level needs.
        inline: false,
        // It would write `!= null`, which passes over `document.all`.
        comparisons: false,
        directives: false,
        evaluate: false
      },
      format: { ascii_only: true, comments: false }
    });
    const names = new Set(code.match(/\b([A-Z][a-z]\w+|navigator)\b/g));
    modules.push({
      code,
      globals: [...names].filter((name) => name in globalThis || name === "navigator")
    });
  }

  const closureOf = (id) => [id, ...imports.get(id).flatMap(closureOf)];
  const guards = slugs.map((slug, index) => {
    const [, local] = new RegExp(`([\\w$]+) as guard${index}\\b`).exec(chunk.code);
    const needed = new Set(closureOf(fileOf(slug)).map((id) => ids.indexOf(id)));
    const variable = nameCache.vars.props[`$${local}`];
    return [slug, { variable, modules: [...needed].filter((place) => place >= 0) }];
  });
  writeFileSync(
    "dist/inline-runtime.json",
    JSON.stringify({ modules, guards: Object.fromEntries(guards) })
  );
}
