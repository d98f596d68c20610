// Options under the key "string-ponyfills" of package.json.
import { transformSync } from "@babel/core";
import { readFileSync } from "node:fs";
import path from "node:path";
import { missingMethods, transform } from "string-ponyfills";
import babel from "string-ponyfills/babel";
import { swcPlugin } from "string-ponyfills/swc";
import { describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { cli } from "../support/check.js";
import { enterProject, writeFiles } from "../support/project.js";
import { rewriteWithSwc } from "../support/swc-plugin.js";
import { LOGGING_BUILDS, loggingCompiler, loggingEsbuild } from "./logging-builds.js";
import { ours, withRspack, withWebpack } from "./working-builds/hosts.js";

const manifest = (options) => JSON.stringify({ "string-ponyfills": options });
const STATED = { targets: "safari 13", beyondStrings: true, exclude: ["syntax"] };
const CODE = "self.has = (a) => Object.hasOwn(a, 1); export {};";
const isGuarded = (code) => /ponyfill\(Object\)/.test(code);

test.each(Object.entries(LOGGING_BUILDS))(
  "%s reads them, and a passed option outranks one",
  async (_, build) => {
    const root = enterProject({ "package.json": manifest(STATED), "src/main.js": CODE });
    expect(await build(root, {})).toBe("");
    expect(await build(root, { beyondStrings: false })).toContain("Object.hasOwn (safari 13)");
  }
);

const REWRITERS = {
  Babel: (filename, options) =>
    transformSync(CODE, { filename, configFile: false, plugins: [[babel, options]] }).code,
  transform: (filename, options) => transform(CODE, { filename, ...options })?.code,
  "the SWC plugin": (filename, options) =>
    rewriteWithSwc(CODE, { root: process.cwd(), filename, targets: "safari 13", ...options }).code
};

describe.each(Object.entries(REWRITERS))("%s", (_, rewrite) => {
  test("reads them, follows an edit, and lets a passed option outrank one", () => {
    const root = enterProject({ "package.json": manifest(STATED) });
    expect(isGuarded(rewrite("a.js", {}))).toBe(true);
    expect(isGuarded(rewrite("a.js", { beyondStrings: false }))).toBe(false);
    writeFiles(root, { "package.json": manifest({ targets: "safari 13" }) });
    expect(isGuarded(rewrite("a.js", {}))).toBe(false);
  });

  test("never reads a dependency's", () => {
    enterProject({
      "package.json": manifest(STATED),
      "node_modules/other/package.json": manifest({ beyondStrings: false, nonsense: 1 })
    });
    expect(isGuarded(rewrite("node_modules/other/a.js", {}))).toBe(true);
  });

  test("names a mistake, and where it is", () => {
    enterProject({ "package.json": manifest({ beyondString: true }) });
    expect(() => rewrite("a.js", {})).toThrow(
      /In the key "string-ponyfills" of .*package.json: .*beyondStrings/
    );
  });
});

test("swcPlugin() and missingMethods read them", () => {
  enterProject({ "package.json": manifest(STATED) });
  expect(swcPlugin()[1]).toMatchObject({
    beyondStrings: true,
    $resolved: { browsers: ["safari 13"] }
  });
  expect(missingMethods()).toContain("Object.hasOwn");
});

test("their paths start at package.json, wherever the root is", () => {
  const root = enterProject({
    "package.json": manifest({ ...STATED, files: { exclude: "web/old" } }),
    "web/old/a.js": ""
  });
  const rewrite = (filename) => transform(CODE, { filename, root: path.join(root, "web") })?.code;
  expect([rewrite("a.js"), rewrite("old/a.js")].map(isGuarded)).toEqual([true, false]);
});

test.each([
  ["webpack", withWebpack, (cacheDirectory) => ({ type: "filesystem", cacheDirectory })],
  [
    "Rspack",
    withRspack,
    (directory) => ({ type: "persistent", storage: { type: "filesystem", directory } })
  ]
])("%s's cache follows them", async (_, host, cacheIn) => {
  const root = enterProject({
    "package.json": manifest({ targets: "safari 13" }),
    "src/main.js": CODE
  });
  const build = loggingCompiler(host, () => ({ cache: cacheIn(path.join(root, "cache")) }));
  expect(await build(root, {})).toContain("set beyondStrings");
  writeFiles(root, { "package.json": manifest(STATED) });
  expect(await build(root, {})).toBe("");
});

test("webpack's watcher follows them", async () => {
  const root = enterProject({
    "package.json": manifest({ targets: "safari 13" }),
    "src/main.js": CODE
  });
  const compiler = webpack({
    ...{ context: root, mode: "development", devtool: false, entry: "./src/main.js" },
    plugins: ours("webpack", {})
  });
  const watching = compiler.watch({}, () => {});
  onTestFinished(() => new Promise((done) => watching.close(done)));
  const built = () => readFileSync("dist/main.js", "utf8");
  await expect.poll(built, { timeout: 30_000 }).toContain("Object.hasOwn(a");
  writeFiles(root, { "package.json": manifest(STATED) });
  await expect.poll(built, { timeout: 30_000 }).toContain("ponyfill(Object)");
});

describe("a bare check gives the build's verdict", () => {
  const FILES = {
    "node_modules/weak/index.js":
      "export default (value) => value.isWanted ? new WeakRef(value.heldTarget).deref().ownTitle : value.otherTitle;",
    "src/left.js": "self.left = (text) => text.at(0);",
    "src/main.js": `import weak from "weak"; import "./left.js"; self.weak = weak;
      // string-ponyfills-ignore
      self.any = (all) => Promise.any(all);`
  };
  const GATE = {
    ...STATED,
    unserved: "error",
    exclude: ["WeakRef in weak"],
    files: { exclude: ["src/left.js", "out/vendor"] }
  };
  const building = (sourcemap) => loggingEsbuild({ target: "safari13", minify: true, sourcemap });

  test("with source maps, under every kind of exclusion", async () => {
    const root = enterProject({
      ...FILES,
      "package.json": manifest(GATE),
      "out/vendor/a.js": "x.at(0)"
    });
    expect(await building(true)(root, {})).toBe("");
    expect(cli(root, "check", "out").status).toBe(0);
    writeFiles(root, { "out/more.js": "new FinalizationRegistry(f)" });
    expect(cli(root, "check", "out").status).toBe(1);
    expect(cli(path.dirname(root), "check", path.join(root, "out")).stdout).toContain(
      "safari 13 (from"
    );
  });

  test("without them, it finds a package by its text, and says what it cannot tell", async () => {
    const root = enterProject({ ...FILES, "package.json": manifest(GATE) });
    await building(false)(root, {});
    expect(cli(root, "check", "out").stdout).toContain("Without source maps");
    expect(cli(root, "check", "out").stdout).not.toContain("WeakRef is missing");
    writeFiles(root, { "out/more.js": "self.own = new WeakRef(self)" });
    expect(cli(root, "check", "out").stdout).toContain('"WeakRef in weak" does not cover each use');
  });
});
