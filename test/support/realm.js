import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";

export const REPO = path.resolve(import.meta.dirname, "../..");

const scripts = new Map();

function compile(code, filename) {
  return new vm.Script(`(function (module, exports, require) {${code}\n})`, { filename });
}

/** Strips types and module syntax, and lowers nothing else. */
export function toCommonJs(code, filename) {
  const loader = /\.[cm]?ts$/.test(filename) ? "ts" : filename.endsWith(".tsx") ? "tsx" : "jsx";
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: loader !== "jsx" } };
  return transformSync(code, { loader, format: "cjs", jsxFactory: "h", tsconfigRaw }).code;
}

/** A fresh set of built-ins, changed by the `setup` script, with a `require` that loads into it. */
export function createRealm(setup = "", globals = {}) {
  const context = vm.createContext({ ...globals });
  const evaluate = (code) => vm.runInContext(code, context);
  evaluate(setup);

  const modules = new Map();
  function instantiate(script, filename, module = { exports: {} }) {
    const require = (specifier) => load(createRequire(filename).resolve(specifier));
    script.runInContext(context).call(module.exports, module, module.exports, require);
    return module.exports;
  }
  function load(filename) {
    if (!modules.has(filename)) {
      if (!scripts.has(filename)) {
        const code = readFileSync(filename, "utf8");
        const isModule = /^(import|export) /m.test(code);
        scripts.set(filename, compile(isModule ? toCommonJs(code, filename) : code, filename));
      }
      modules.set(filename, { exports: {} });
      instantiate(scripts.get(filename), filename, modules.get(filename));
    }
    return modules.get(filename).exports;
  }

  return {
    evaluate,
    require: (specifier) => load(createRequire(import.meta.url).resolve(specifier)),
    /** Runs CommonJS source, and returns its exports. */
    run: (code, filename = path.join(REPO, "test/program.js")) =>
      instantiate(compile(code, filename), filename)
  };
}
