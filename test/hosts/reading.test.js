// The summary is only advice: no input makes the reading fail a build, or miss what ships.
import { readFileSync } from "node:fs";
import path from "node:path";
import legacy from "@vitejs/plugin-legacy";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { check, CLEAN } from "../support/check.js";
import { manyChunks } from "../support/many-chunks.js";
import { enterProject, run } from "../support/project.js";
import { LOGGING_BUILDS, loggingCompiler, loggingVite } from "./logging-builds.js";
import { withWebpack } from "./working-builds/hosts.js";

const SAFARI = { targets: "safari 13", exclude: ["syntax"] };

test("webpack builds a dependency that evaluates a module with an HTML comment in it", async () => {
  const module = "window.s = '<!-- x -->' + new WeakRef(s);\n//# sourceURL=webpack://lib/./a.js?";
  const root = enterProject({
    "src/main.js": 'import "lib";',
    "node_modules/lib/index.js": `eval(${JSON.stringify(module)});`
  });
  expect(await LOGGING_BUILDS.webpack(root, SAFARI)).toContain("WeakRef (safari 13) in lib");
});

test.each([
  ["eval", {}],
  ["eval-source-map", {}],
  ["eval", { trustedTypes: true, uniqueName: "app" }]
])("webpack's devtool %s, with the output %j, hides nothing", async (devtool, output) => {
  const root = enterProject({ "src/main.js": "self.weak = (a) => new WeakRef(a);" });
  const build = loggingCompiler(withWebpack, () => ({
    devtool,
    output: { path: path.join(root, "out"), ...output }
  }));
  expect(await build(root, SAFARI)).toContain("WeakRef (safari 13) in src/main.js:1");
});

test("a class's own method is not named", async () => {
  const root = enterProject({
    "src/main.js": "self.List = class { findLast(f) {} g() { return this.findLast(1); } };"
  });
  expect(await LOGGING_BUILDS.Rollup(root, SAFARI)).toBe("");
});

test("the line is that of the use which is left, and not of one that is served", async () => {
  const root = enterProject({
    "src/main.js":
      'const a = /[a--b]/v;\n\n\nself.b = new RegExp(self.start + a.source, "v"); export {};'
  });
  expect(await LOGGING_BUILDS.Rollup(root, SAFARI)).toContain(" in src/main.js:4: ");
});

test("the mark survives plugin-legacy's preset-env, Terser and SystemJS", async () => {
  const root = enterProject({
    "index.html": '<script type="module" src="/src/main.js"></script>',
    "src/main.js": 'self.a = (s) => [s.at(0), s?.replaceAll(1, 2), import("./late.js")];',
    "src/late.js": "export default async (s) => [s.at(1), (await s).trimEnd()];"
  });
  const plugins = [legacy({ targets: "chrome 56", polyfills: false, renderModernChunks: false })];
  const build = loggingVite(8, { plugins, build: { rollupOptions: {} } });
  expect(await build(root, { targets: "chrome 56" })).not.toMatch(/^ {2}(at|replaceAll|trimEnd) /m);
  const [late] = globSync("out/assets/late-legacy-*.js");
  expect(readFileSync(late, "utf8")).toMatch(/^System\.register[^]*\.ponyfill\(/);
  expect(await check(root, late, "--targets", "chrome 56")).toEqual(CLEAN);
});

test.each([
  [
    "esbuild",
    128,
    `require("esbuild").build({ entryPoints: ["main.js"], outdir: "out", bundle: true, splitting: true,
       format: "esm", plugins: [plugin] })`
  ],
  [
    "vite",
    256,
    `import("vite").then(({ build }) => build({ plugins: [plugin],
       build: { reportCompressedSize: false, rollupOptions: { input: "main.js" } } }))`
  ],
  [
    "webpack",
    512,
    `require("webpack")({ mode: "production", entry: "./main.js", plugins: [plugin],
       optimization: { minimize: false } }, (error) => { if (error) throw error; })`
  ]
])("%s builds 2,000 chunks in a heap of %i MB, with its summary", (host, megabytes, build) => {
  const cwd = enterProject(
    {
      ...manyChunks(),
      "build.cjs": `const plugin = require("string-ponyfills/${host}")(${JSON.stringify(SAFARI)});\n${build}`
    },
    [host]
  );
  const flags = [`--max-old-space-size=${megabytes}`, "build.cjs"];
  const { status, stdout, stderr } = run(process.execPath, flags, { cwd });
  expect([status, stdout + stderr]).toEqual([0, expect.stringContaining("WeakRef (safari 13)")]);
});
