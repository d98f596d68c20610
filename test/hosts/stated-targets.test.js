import legacy from "@vitejs/plugin-legacy";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import * as swc from "string-ponyfills/swc";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, test, vi } from "vitest";
import { enterProject } from "../support/project.js";
import { bundlers } from "./bundlers.js";
import * as hosts from "./working-builds/hosts.js";

const { resolve, withEsbuild, withRolldown, withRollup, withRspack, withVite, withWebpack } = hosts;

const SOURCE = "export {}; globalThis.run = (x) => [x.padStart(1), x.replaceAll(1, 1), x.at(0)];";
const METHODS = ["padStart", "replaceAll", "at"];
const MODERN = { ".browserslistrc": "chrome 130\n[legacy]\nie 11" };
const OLD = { ".browserslistrc": "ie 11" };

const enter = (files) => enterProject({ "src/main.js": SOURCE, ...files });

const guardedIn = (text) => METHODS.filter((name) => RegExp(`\\(x\\)+\\.${name}\\(`).test(text));
const outputOf = (root) =>
  globSync("out/**/*.{js,mjs}", { cwd: root, absolute: true })
    .map((file) => readFileSync(file, "utf8"))
    .join();

const vite = (major, build) => withVite(major, { build: { minify: false, ...build } });
const ssr = { ssr: true, rollupOptions: { input: "src/main.js" } };
const swcRule = (loader) => () => ({
  module: { rules: [{ test: /main/, loader, options: { env: { targets: "chrome 85" } } }] }
});
const WORKSPACE = {
  ...MODERN,
  "src/.browserslistrc": "chrome 38",
  "src/main.js": 'import "dependency";',
  "node_modules/dependency/package.json": '{ "main": "index.js" }',
  "node_modules/dependency/index.js": SOURCE
};

test.each([
  ["Vite's build.target", vite(8, { target: "safari12" }), MODERN, ["replaceAll", "at"]],
  ["Vite 5's build.target", vite(5, { target: ["chrome85", "firefox130"] }), MODERN, ["at"]],
  ["Vite's default, which is no statement", vite(5), MODERN, []],
  ["Vite's target beside an older config", vite(8, { target: "chrome130" }), OLD, METHODS],
  ["Vite's SSR", vite(8, ssr), OLD, []],
  ["Vite 5's SSR for an old Node", vite(5, { ...ssr, target: "node15" }), OLD, ["at"]],
  ["esbuild's target", withEsbuild({ target: "chrome70" }), MODERN, ["replaceAll", "at"]],
  ["an edition", withEsbuild({ target: "es2021" }), MODERN, ["at"]],
  ["an edition, which replaces nothing", withEsbuild({ target: "es2022" }), {}, METHODS],
  ["an engine, which replaces defaults", withEsbuild({ target: "chrome130" }), {}, []],
  ["esbuild for Node", withEsbuild({ platform: "node" }), OLD, []],
  [
    "Rolldown's transform.target",
    withRolldown({ transform: { target: "chrome85" } }),
    MODERN,
    ["at"]
  ],
  ...[
    ["webpack", withWebpack, resolve("swc-loader")],
    ["Rspack", withRspack, "builtin:swc-loader"]
  ].flatMap(([name, build, loader]) => [
    [`${name}'s section`, build(() => ({ target: "browserslist:legacy" })), MODERN, METHODS],
    [`${name}'s node12`, build(() => ({ target: "node12" })), OLD, ["replaceAll", "at"]],
    [`${name} for Node`, build(() => ({ target: "node" })), OLD, []],
    [`${name}'s SWC loader`, build(swcRule(loader)), MODERN, ["at"]],
    [`a workspace in ${name}`, build(), WORKSPACE, METHODS]
  ]),
  ["a workspace in Vite", vite(8), WORKSPACE, METHODS],
  ["a workspace in Rollup", withRollup(4), WORKSPACE, METHODS],
  ["a workspace in esbuild", withEsbuild(), WORKSPACE, METHODS]
])("%s", async (_, build, files, expected) => {
  const root = enter(files);
  await build(root, {});
  expect(outputOf(root)).toContain(".replaceAll(1, 1)");
  expect(guardedIn(outputOf(root))).toEqual(expected);
});

test("plugin-legacy's targets cannot be read, so the oldest are assumed, with one warning", async () => {
  const root = enter({
    ...MODERN,
    "index.html": '<script type="module" src="/src/main.js"></script>'
  });
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const plugins = [legacy({ targets: "ie 11", polyfills: false })];
  await withVite(8, { plugins, build: { minify: false, rollupOptions: {} } })(root, {});
  expect(guardedIn(outputOf(root))).toEqual(METHODS);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/plugin-legacy.*"targets" option/)]]);
});

test.each([
  [{ env: { targets: { chrome: "85", quest: "40" } } }, {}, METHODS],
  [{ env: { targets: "chrome 85" } }, {}, ["at"]],
  [
    {},
    { ".swcrc": '// Old.\n[{ "test": "\\\\.js$", "env": { "targets": "chrome 70" }, }]' },
    ["replaceAll", "at"]
  ]
])("SWC's %j and %j", (options, files, expected) => {
  const cwd = enter({ ...MODERN, ...files });
  const filename = path.join(cwd, "src/main.js");
  expect(guardedIn(swc.transformSync(SOURCE, { cwd, filename, ...options }).code)).toEqual(
    expected
  );
});

test("babel-loader's cache follows sections that Babel cannot tell apart", async () => {
  const root = enter({ ".browserslistrc": "[a]\nchrome 130\n[b]\nchrome 130\nop_mini all" });
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [section, expected] of [
    ["a", []],
    ["b", METHODS]
  ]) {
    vi.stubEnv("BROWSERSLIST_ENV", section);
    rmSync(path.join(root, "cache"), { recursive: true, force: true });
    await bundlers["babel-loader"](root, {});
    expect(guardedIn(outputOf(root))).toEqual(expected);
  }
});
