import path from "node:path";
import { rollup } from "rollup";
import { describe, expect, test } from "vitest";
import { enterProject } from "../support/project.js";
import { LOGGING_BUILDS, loggingCompiler, loggingVite } from "./logging-builds.js";
import { ours, withRspack, withWebpack } from "./working-builds/hosts.js";

const dependency = (name, code) => ({
  [`node_modules/${name}/package.json`]: '{ "main": "index.js", "sideEffects": false }',
  [`node_modules/${name}/index.js`]: code
});

const APP = {
  ...dependency("owns", "export var owns = (a, b) => Object.hasOwn(a, b);"),
  ...dependency("dropped", "export var weak = (a) => new WeakRef(a);"),
  "src/main.js": `import { owns } from "owns";
    import { weak } from "dropped";
    self.copy = (a) => structuredClone(a);
    self.rest = [owns, (s, left) => s[left ? "at" : "replaceAll"](1), new RegExp("(?<!a)b")];`
};
const SAFARI = { targets: "safari 13" };

const SUMMARY = [
  expect.stringMatching(/^5 things in this build may fail on its targets:$/),
  "  Object.hasOwn (safari 13) in owns: set beyondStrings: true",
  "  structuredClone (safari 13) in src/main.js:3: it needs a polyfill from elsewhere",
  expect.stringMatching(
    /^ {2}lookbehind in a regular expression \(safari 13\) in src\/main.js:4: /
  ),
  expect.stringMatching(/^ {2}at \(safari 13\) in src\/main.js:4: not guarded, as /),
  expect.stringMatching(/^ {2}replaceAll \(safari 13\) in src\/main.js:4: not guarded, as /),
  'To silence one, add its name to the option "exclude".'
];
// webpack marks each line of its log.
const linesOf = (summary) => summary.replace(/^<i> /gm, "").split("\n");

describe.each(Object.entries(LOGGING_BUILDS))("%s", (_, build) => {
  test("logs what is shipped, lacking and not served", async () => {
    expect(linesOf(await build(enterProject(APP), SAFARI))).toEqual(SUMMARY);
  });

  test("is silent once each is served or excluded", async () => {
    const exclude = ["structuredClone", "lookbehind", "at", "replaceAll"];
    expect(await build(enterProject(APP), { ...SAFARI, beyondStrings: true, exclude })).toBe("");
  });

  test('fails with the summary under "error", and says nothing under "ignore"', async () => {
    const root = enterProject(APP);
    await expect(build(root, { ...SAFARI, unserved: "error" })).rejects.toThrow("structuredClone");
    expect(await build(root, { ...SAFARI, unserved: "ignore" })).toBe("");
  });

  test("leaves out what another shipped module installs", async () => {
    const root = enterProject({
      "src/main.js": `import "./shim.js"; import "core-js/modules/web.structured-clone.js";
        self.all = (a) => [Object.hasOwn(a, 1), structuredClone(a), new WeakRef(a)];`,
      "src/shim.js": "Object.hasOwn = Object.hasOwn || function () {};",
      "node_modules/core-js/package.json": "{}",
      "node_modules/core-js/modules/web.structured-clone.js": "self.installed = true;"
    });
    expect(linesOf(await build(root, SAFARI)).slice(1, -1)).toEqual([
      expect.stringContaining("WeakRef")
    ]);
  });
});

test.each([
  ["webpack", withWebpack, (folder) => ({ cache: { type: "filesystem", cacheDirectory: folder } })],
  [
    "Rspack",
    withRspack,
    (directory) => ({ cache: { type: "persistent", storage: { type: "filesystem", directory } } })
  ]
])("%s says the same from a warm cache", async (_, host, cacheIn) => {
  const root = enterProject(APP);
  const build = loggingCompiler(host, () => cacheIn(path.join(root, "cache")));
  expect(linesOf(await build(root, SAFARI))).toEqual(SUMMARY);
  expect(linesOf(await build(root, SAFARI))).toEqual(SUMMARY);
});

test("Rollup says the same from its cache, once for two outputs", async () => {
  enterProject({ "src/main.js": "export default structuredClone(1);" });
  const logs = [];
  let cache;
  for (let round = 0; round < 2; round++) {
    const bundle = await rollup({
      input: "src/main.js",
      cache,
      plugins: ours("rollup", SAFARI),
      onLog: (_, { message }) => logs.push(message)
    });
    for (const format of ["es", "cjs"]) await bundle.generate({ format });
    ({ cache } = bundle);
  }
  expect(logs).toEqual([expect.stringContaining("structuredClone"), logs[0]]);
});

test("a script in a syntax that only a later plugin knows is read once it is compiled", async () => {
  enterProject({ "src/main.js": "export default <<structuredClone(1)>>;" });
  const compiler = { name: "compiler", transform: (code) => code.replace(/<<|>>/g, "") };
  const plugins = [ours("rollup", { ...SAFARI, unserved: "error" }), compiler];
  const bundle = await rollup({ input: "src/main.js", plugins });
  await expect(bundle.generate({})).rejects.toThrow("structuredClone (safari 13) in src/main.js:1");
});

test("Vite names a script of public/, and what a worker uses", async () => {
  const root = enterProject({
    "src/main.js": 'import Job from "./job.js?worker"; new Job();',
    "src/job.js": "postMessage(new WeakRef(self));",
    "public/vendor.js": "\nname.replaceAll(1, 2);"
  });
  expect(linesOf(await loggingVite(8)(root, SAFARI)).slice(1, -1)).toEqual([
    expect.stringContaining("WeakRef (safari 13) in src/job.js:1"),
    expect.stringMatching(
      /replaceAll \(safari 13\) in public\/vendor.js:2: .*string-ponyfills rewrite/
    )
  ]);
});

test("with no targets stated, nothing is named", async () => {
  const root = enterProject({ "src/main.js": "self.all = [new Map(), structuredClone(1)];" });
  expect(await LOGGING_BUILDS.esbuild(root, {})).toBe("");
});

test("a long summary is cut short, and still names everything", async () => {
  const names =
    `Map Set WeakSet Promise Proxy Reflect.get Symbol WeakRef BigInt AbortController URLSearchParams
    TextEncoder TextDecoder structuredClone queueMicrotask Array.from Array.of Object.assign Object.is
    Object.entries Math.trunc Math.sign Number.isNaN Number.isInteger`.split(/\s+/);
  const code = names.map((name) => `self.all.push(${name}(1));`).join("\n");
  const summary = await LOGGING_BUILDS.esbuild(enterProject({ "src/main.js": code }), {
    targets: "ie 9"
  });
  expect(linesOf(summary).length).toBeLessThanOrEqual(20);
  expect(names.filter((name) => !summary.includes(name.replace("Reflect.get", "Reflect")))).toEqual(
    []
  );
});
