import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { check, CLEAN, cli, namedByCheck } from "../support/check.js";
import { enterProject } from "../support/project.js";
import * as hosts from "./working-builds/hosts.js";

const { resolve, withEsbuild, withRolldown, withRollup, withRspack, withVite, withWebpack } = hosts;

const APP = {
  "package.json": "{}",
  ".browserslistrc": "ie 11",
  "src/main.js": `import * as tools from "tools"; import tidy from "common";
    globalThis.run = (x, y) => [x.padStart(2), x?.includes(y), x.id?.at?.(...y), tidy(x), tools.trim(x), String.fromCodePoint(x)];
    globalThis.later = () => [import("./one.js"), import("./two.js")];`,
  "src/one.js": `import last from "faulty"; import "./script.js";
    export default async (x) => [last(x), x.padStart(3), x.trimEnd(), x.repeat(await x)];`,
  "src/two.js":
    "export default (x, name) => [x.at(0), name(x).trimEnd(), ...x.matchAll(/a/g), x.normalize('NFC')];",
  "src/script.js": "globalThis.ends = (x) => x.endsWith(x);",
  ...packageOf("faulty", "export default (text) =>\n  text.padStart(4);"),
  ...packageOf("common", "module.exports = (text) => text.trimStart().includes(text);"),
  ...packageOf("tools", "exports.trim = (text) => text;")
};

function packageOf(name, code) {
  return {
    [`node_modules/${name}/package.json`]: '{ "main": "index.js" }',
    [`node_modules/${name}/index.js`]: code
  };
}

const vite = (major, build, output) =>
  withVite(major, {
    build: { sourcemap: true, rollupOptions: { input: "src/main.js", output }, ...build }
  });
const compiling = (optimization, module) => () => ({
  devtool: "source-map",
  module,
  optimization: { minimize: true, ...optimization }
});
const SPLIT = { splitChunks: { chunks: "all", minSize: 0 }, runtimeChunk: "single" };
const IN_ORDER = { ...SPLIT, moduleIds: "natural", concatenateModules: false };
const named = (configure) => () => ({ ...configure(), output: { path: path.resolve("out") } });
const asModules = (configure) => () => ({
  ...configure(),
  experiments: { outputModule: true },
  output: { path: path.resolve("out"), module: true, chunkFormat: "module", chunkLoading: "import" }
});
const toEs5 = (loader) => ({
  rules: [{ test: /\.js$/, loader, options: { isModule: "unknown", jsc: { target: "es5" } } }]
});
const rollup = (format) =>
  withRollup(4, { output: { format, sourcemap: true, plugins: [hosts.terser] } });

const BUILDS = {
  "Vite 8": vite(8),
  "Vite 8 with Terser, for ES2015": vite(8, { minify: "terser", target: "es2015" }),
  "Vite 7": vite(7),
  "Vite 5": vite(5),
  webpack: withWebpack(compiling()),
  "webpack, split": withWebpack(named(compiling(SPLIT))),
  // Small ids turn a chunk's table into a list. One of the default ids may be small too, by chance.
  "webpack, split, with ids in order": withWebpack(named(compiling(IN_ORDER))),
  "webpack, not concatenated, for ES5": withWebpack(
    named(compiling({ ...SPLIT, concatenateModules: false }, toEs5(resolve("swc-loader"))))
  ),
  "webpack, split, as ES modules": withWebpack(asModules(compiling(SPLIT))),
  Rspack: withRspack(compiling()),
  "Rspack, split, for ES5": withRspack(named(compiling(SPLIT, toEs5("builtin:swc-loader")))),
  "Rspack, split, as ES modules": withRspack(asModules(compiling(SPLIT))),
  Rollup: rollup("es"),
  "Rollup for CommonJS": rollup("cjs"),
  "Rollup for SystemJS": rollup("system"),
  Rolldown: withRolldown({ output: { format: "es", minify: true, sourcemap: true } }),
  esbuild: withEsbuild({
    format: "esm",
    splitting: true,
    outfile: undefined,
    outdir: "out",
    minify: true,
    sourcemap: true
  }),
  "esbuild in one file, for ES2016": withEsbuild({
    target: "es2016",
    minify: true,
    sourcemap: true
  })
};

/** These leave `tools.trim(x)` as it is. The others call `(0, tools.trim)(x)`, or the function itself. */
const KEEP_MEMBER_CALLS = /^(Vite [78]|Rollup( for CommonJS)?$|Rolldown|esbuild)/;

const chunksIn = (root) => globSync("out/**/*.{js,mjs}", { cwd: root, absolute: true });

async function built(build, options, files) {
  const root = enterProject({ ...APP, ...files });
  await build(root, options);
  return root;
}

const BEYOND_STRINGS = {
  "node_modules/faulty/index.js": "export default (all) =>\n  Object.values(all);",
  "src/two.js": `const { hasOwn, keys } = Object, KINDS = ["a", "b"], LABEL = "id " + globalThis.id;
    export default (x) => [hasOwn(x, keys), x.flat().with(0, 1), Promise.allSettled(x), x.try(), Map.groupBy(x, x),
      window.queueMicrotask(x), URL.canParse(x), KINDS.includes(x), KINDS.at(x), LABEL.includes(x), LABEL.at(x)];`
};

describe.each(Object.entries(BUILDS).map((entry, index) => [...entry, index]))(
  "%s",
  (name, build, index) => {
    // Each family of bundlers has builds of both kinds.
    const [helpers, otherHelpers] = index % 2 ? ["auto", "inline"] : ["inline", "auto"];

    test(`check names only the module that was left out, with helpers ${helpers}`, async () => {
      const root = await built(build, { helpers, files: { exclude: /faulty/ } });
      const original = { file: "node_modules/faulty/index.js", line: 2 };
      expect(await check(root)).toMatchObject({
        ...CLEAN,
        status: 1,
        findings: [{ method: "padStart", original }]
      });

      const { files } = JSON.parse(
        cli(root, "rewrite", "out", "--out-dir", "mended", "--json").stdout
      );
      const methods = files.flatMap(({ sites }) => sites.map(({ method }) => method));
      // Nothing is guarded twice. Where the bundler leaves `tools.trim(x)` as a member's call, only
      // `check` takes that for a module's own method.
      const keepsTrim = KEEP_MEMBER_CALLS.test(name);
      expect(methods.sort()).toEqual(keepsTrim ? ["padStart", "trim"] : ["padStart"]);
      for (const map of globSync("mended/**/*.map", { cwd: root, absolute: true })) rmSync(map);
      expect(await check(root, "mended")).toEqual(CLEAN);
    });

    test(`check knows the guards beyond strings, with helpers ${otherHelpers}`, async () => {
      const options = {
        beyondStrings: true,
        arrays: true,
        helpers: otherHelpers,
        files: { exclude: /faulty/ }
      };
      const root = await built(build, options, BEYOND_STRINGS);
      // Some bundlers' own code has `globalThis` too.
      expect(
        await check(root, "out", "--beyond-strings", "--arrays", "--exclude", "globalThis")
      ).toMatchObject({
        ...CLEAN,
        status: 1,
        findings: [{ method: "Object.values" }]
      });
      // A guard is a guard, whatever the flags.
      expect(
        (await namedByCheck(root)).filter((named) => /hasOwn|flat|canParse|groupBy/.test(named))
      ).toEqual([]);
    });
  }
);

test.each(["Vite 8", "webpack, split"])(
  "%s: a marked call passes without the chunk that holds its guard",
  async (name) => {
    const root = await built(BUILDS[name], {});
    const chunks = chunksIn(root);
    for (const file of chunks)
      if (readFileSync(file, "utf8").includes("Invalid length")) rmSync(file);
    expect(new Set(chunks.map(existsSync))).toEqual(new Set([true, false]));
    expect((await check(root)).findings).toEqual([]);
  }
);
