import { writeFileSync } from "node:fs";
import path from "node:path";
import { rollup } from "rollup";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { defaultEntries } from "./entries.js";

const typescript = {
  name: "typescript",
  resolveId(specifier, importer) {
    if (!importer) return path.resolve(specifier);
    if (!specifier.startsWith(".")) return false;
    return path.resolve(importer, "..", specifier.replace(/\.js$/, ".ts"));
  },
  transform(code, file) {
    // The ponyfills keep to the part of TypeScript whose ES5 output is also ES3.
    const isPonyfill = path.relative(".", file).startsWith("polyfills");
    const compilerOptions = { target: isPonyfill ? "ES5" : "ES2023", module: "ESNext" };
    return ts.transpileModule(code, { compilerOptions, fileName: file }).outputText;
  },
  resolveImportMeta: (property, { format }) =>
    format === "cjs" && property === "url"
      ? 'require("node:url").pathToFileURL(__filename).href'
      : null
};

/** One file in, one file out, as ES modules in dist/esm and as CommonJS in dist/cjs. */
export async function writeModules() {
  const input = globSync(["src/**/*.ts", "polyfills/**/*.ts"]).sort();
  const bundle = await rollup({
    input,
    plugins: [typescript],
    treeshake: false,
    onwarn(warning) {
      // A file that has only types compiles to nothing.
      if (warning.code !== "EMPTY_BUNDLE") throw new Error(warning.message);
    }
  });
  const shared = {
    preserveModules: true,
    preserveModulesRoot: ".",
    generatedCode: { preset: "es5", reservedNamesAsProps: false }
  };
  const entries = new Set(defaultEntries());
  await bundle.write({ ...shared, dir: "dist/esm", format: "es" });
  await bundle.write({
    ...shared,
    dir: "dist/cjs",
    format: "cjs",
    interop: "compat",
    esModule: false,
    outro: ({ name }) => (entries.has(name) ? 'module.exports["default"] = module.exports;' : "")
  });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
}
