import { readFileSync } from "node:fs";
import path from "node:path";
import { rollup } from "rollup";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { rehearsedSlugs } from "./entries.js";
import { inlineNumbers } from "./inline-numbers.js";
import {
  hasTwin,
  importedBy,
  isOnlyForRehearsal,
  keepBranchesFor,
  TWIN_ENDING
} from "./rehearsed-twins.js";
import { write } from "./write.js";

const twinOf = (file) => file.replace(/\.ts$/, `${TWIN_ENDING}.ts`);
const isTwin = (id) => id.endsWith(`${TWIN_ENDING}.ts`);

const typescript = {
  name: "typescript",
  resolveId(specifier, importer) {
    if (!importer) return path.resolve(specifier);
    const file = importedBy(importer, specifier);
    return isTwin(importer) && hasTwin(file) ? twinOf(file) : file;
  },
  load: (id) => readFileSync(id.replace(`${TWIN_ENDING}.ts`, ".ts"), "utf8"),
  // The ponyfills keep to the part of TypeScript whose ES5 output is also ES3.
  transform: (code, fileName) =>
    ts.transpileModule(code, {
      compilerOptions: { target: "ES5", module: "ESNext" },
      transformers: { before: [inlineNumbers, keepBranchesFor(isTwin(fileName))] },
      fileName
    }).outputText
};

const IS_PUBLIC = /^polyfills\/(guards\/)?[^/]+$/;

/** One file in, one file out, as ES modules in dist/esm and as CommonJS in dist/cjs. */
export async function writePonyfills() {
  const bundle = await rollup({
    input: [
      ...globSync("polyfills/**/*.ts")
        .filter((file) => !isOnlyForRehearsal(file))
        .sort(),
      ...rehearsedSlugs().map((slug) => `polyfills/guards/${slug}.ts`)
    ],
    plugins: [typescript],
    treeshake: false,
    onwarn(warning) {
      // A file that has only types or numbers compiles to nothing.
      if (warning.code !== "EMPTY_BUNDLE") throw new Error(warning.message);
    }
  });
  const shared = {
    preserveModules: true,
    preserveModulesRoot: ".",
    entryFileNames: ({ name }) => `${name.replace(/^polyfills(?=\/[^/]+$)/, "entries")}.js`,
    generatedCode: { preset: "es5", reservedNamesAsProps: false }
  };
  await bundle.write({ ...shared, dir: "dist/esm", format: "es" });
  await bundle.write({
    ...shared,
    dir: "dist/cjs",
    format: "cjs",
    interop: "compat",
    esModule: false,
    outro: ({ name }) => (IS_PUBLIC.test(name) ? 'module.exports["default"] = module.exports;' : "")
  });
  write("dist/cjs/package.json", { type: "commonjs", sideEffects: false });
}
