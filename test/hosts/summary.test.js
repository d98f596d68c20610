import { cpSync, existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { describe, expect, test } from "vitest";
import { namedByCheck } from "../support/check.js";
import { enterProject, outputOf } from "../support/project.js";
import { REPO } from "../support/realm.js";
import { toolPath } from "../support/tools.js";
import { LOGGING_BUILDS, loggingCompiler, loggingVite } from "./logging-builds.js";
import { ours, withEsbuild, withRspack, withWebpack } from "./working-builds/hosts.js";

const dependency = (name, code) => ({
  [`node_modules/${name}/package.json`]: '{ "main": "index.js", "sideEffects": false }',
  [`node_modules/${name}/index.js`]: code
});

const APP = {
  ...dependency("owns", "export var owns = (a, b) => Object.hasOwn(a, b);"),
  ...dependency(
    "dropped",
    "export var weak = (a) => new WeakRef(a), space = () => RegExp(/\\s/, 'v');"
  ),
  "src/main.js": `import { owns } from "owns";
    import { weak } from "dropped";
    self.first = (all) => Promise.any(all);
    self.rest = [owns, (s, left) => s[left ? "at" : "replaceAll"](1), new RegExp(self.a, "d"), /\\s/];`
};
const SAFARI = { targets: "safari 13", exclude: ["syntax"] };

const SUMMARY = [
  "5 things in this build may fail on its targets:",
  "  Object.hasOwn (safari 13) in owns: To have it served, set beyondStrings: true in this plugin's options.",
  '  Promise.any (safari 13) in src/main.js:3: It needs a polyfill, so your entry should start with import "core-js/actual/promise/any".',
  expect.stringMatching(/^ {2}the d flag in a regular expression .* in src\/main.js:4: Nothing/),
  expect.stringMatching(/^ {2}at \(safari 13\) in src\/main.js:4: It is not guarded\. The method/),
  expect.stringMatching(/^ {2}replaceAll \(safari 13\) in src\/main.js:4: It is not guarded\. /),
  'Run "npm install core-js", and paste these lines at the very start of each entry and each worker:',
  '    import "core-js/actual/promise/any";',
  expect.stringContaining("These imports patch the page's globals."),
  'To silence one, add its name to the option "exclude". To silence it in one package alone, write "Object.hasOwn in owns".'
];

/** Each has something that is lacking, or only seems to be. */
const PROGRAMS = [
  "const P = Promise; self.a = (all) => P.any(all);",
  "const { WeakRef: W } = self; self.b = (a) => new W(a);",
  "self.c = (opts) => opts.useIt && new FinalizationRegistry(opts);",
  "self.d = (rows, f) => rows.values().map(f).toArray();",
  "self.e = (state, b) => state.tags.union(new Set(b));",
  "self.f = (signal) => [crypto.randomUUID(), new EventTarget(), signal.throwIfAborted()];",
  "self.g = (f) => (self.requestIdleCallback || setTimeout)(f);",
  "function unused() { Object.hasOwn = () => {}; } self.h = (a) => Object.hasOwn(a, 1);",
  "export const dropped = () => new Intl.Segmenter(); self.i = 1;",
  "const _ = { findLast: (list, f) => f(list) }; self.j = (a, f) => _.findLast(a, f);",
  'self.k = (a) => (typeof structuredClone === "function" ? structuredClone(a) : a);'
];
const IN_PROGRAMS = [
  ...[
    "AbortSignal.prototype.throwIfAborted",
    "Crypto.prototype.randomUUID",
    "FinalizationRegistry"
  ],
  ...["Iterator.prototype.map", "Iterator.prototype.toArray", "Object.hasOwn", "Promise.any"],
  ...["Set.prototype.union", "WeakRef", "new EventTarget"]
];

// webpack marks each line of its log.
const linesOf = (summary) => summary.replace(/^<i> /gm, "").split("\n");
const findingsIn = (summary) => linesOf(summary).filter((line) => /^ {2}\S/.test(line));

describe.each(Object.entries(LOGGING_BUILDS))("%s", (name, build) => {
  test("logs what is shipped, lacking and not served", async () => {
    expect(linesOf(await build(enterProject(APP), SAFARI))).toEqual(SUMMARY);
  });

  test("is silent once each is served or excluded", async () => {
    const exclude = ["syntax", "Promise.any", "flag-d", "at", "replaceAll"];
    expect(await build(enterProject(APP), { ...SAFARI, beyondStrings: true, exclude })).toBe("");
  });

  test('fails with the summary under "error", and says nothing under "ignore"', async () => {
    const root = enterProject(APP);
    await expect(build(root, { ...SAFARI, unserved: "error" })).rejects.toThrow("Promise.any");
    expect(await build(root, { ...SAFARI, unserved: "ignore" })).toBe("");
  });

  test("names what check names", async () => {
    const root = enterProject({
      ...Object.fromEntries(PROGRAMS.map((code, index) => [`src/${index}.js`, code])),
      "src/main.js": PROGRAMS.map((_, index) => `import "./${index}.js";`).join("\n")
    });
    const summary = findingsIn(await build(root, SAFARI));
    expect(summary.map((line) => /\S.*?(?= \()/.exec(line)[0]).sort()).toEqual(IN_PROGRAMS);
    const folder = existsSync("out") ? "out" : "dist";
    expect(
      await namedByCheck(root, folder, "--targets", "safari 13", "--exclude", "syntax")
    ).toEqual(IN_PROGRAMS);
  });

  test("is silent about all that core-js installs, and about its own tests", async () => {
    const root = enterProject({
      "src/main.js": `import "core-js/stable";
        import "./shim.js";
        self.all = (a) => [Object.hasOwn(a, 1), structuredClone(a), new WeakRef(a), requestIdleCallback(a)];`,
      "src/shim.js": "self.requestIdleCallback = self.requestIdleCallback || setTimeout;"
    });
    cpSync(path.join(REPO, "node_modules/core-js"), "node_modules/core-js", { recursive: true });
    expect(findingsIn(await build(root, SAFARI))).toEqual([expect.stringContaining("WeakRef")]);
  });

  test("names newer syntax, or the target that lets it through", async () => {
    const root = enterProject({
      ...dependency("modern", "export default (a) => a ** a;"),
      "src/main.js": 'import square from "modern"; self.square = square;'
    });
    expect(await build(root, { targets: "firefox 51" })).toMatch(
      /Vite|Rolldown|esbuild/.test(name)
        ? /syntax \(firefox 51\): .* set .*target: \["firefox51"\]/
        : /the syntax \*\* \("exponentiation"\) \(firefox 51\) in modern: /
    );
  });
});

test("a name that is silenced for one package is still named elsewhere", async () => {
  const root = enterProject({
    ...dependency("one", "export default (a) => new WeakRef(a);"),
    ...dependency("two", "export default (a) => [new WeakRef(a)];"),
    "src/main.js": 'import one from "one"; import two from "two"; self.all = [one, two];'
  });
  const silencing = (...names) =>
    LOGGING_BUILDS.Rollup(root, { ...SAFARI, exclude: names.map((one) => `WeakRef in ${one}`) });
  expect(await silencing("one")).toContain("WeakRef (safari 13) in two: ");
  expect(await silencing("one", "two")).toBe("");
});

test('a file that could not be read fails the build under "error"', async () => {
  const root = enterProject({
    "src/main.js": "self.a = 1;",
    "public/deep.js": `new WeakRef(${"[".repeat(30_000)}${"]".repeat(30_000)});`
  });
  await expect(loggingVite(8)(root, { ...SAFARI, unserved: "error" })).rejects.toThrow(
    "nests deeper"
  );
});

test("Rolldown says it once for two outputs", async () => {
  enterProject(APP);
  const logs = [];
  const bundle = await rolldown({
    input: "src/main.js",
    plugins: ours("rolldown", SAFARI),
    logLevel: "info",
    onLog: (_, { message }) => logs.push(message)
  });
  for (const format of ["es", "cjs"]) await bundle.generate({ format });
  expect(logs).toEqual([expect.stringContaining("Promise.any")]);
});

test("Vite says it once for a library's formats", async () => {
  const root = enterProject(APP);
  const lib = { entry: "src/main.js", name: "app", formats: ["es", "cjs", "iife"] };
  const summary = await loggingVite(8, { build: { lib, rollupOptions: {} } })(root, SAFARI);
  expect(linesOf(summary)).toEqual(SUMMARY);
});

test("esbuild says it behind a symbolic link", async () => {
  const root = enterProject(
    Object.fromEntries(Object.entries(APP).map(([name, code]) => [`app/${name}`, code]))
  );
  symlinkSync("app", "link");
  expect(linesOf(await LOGGING_BUILDS.esbuild(path.join(root, "link"), SAFARI))).toEqual(SUMMARY);
});

test("Rsbuild says it at its usual log level", () => {
  const cwd = enterProject({
    ...APP,
    "rsbuild.config.mjs": `import plugin from "string-ponyfills/rspack";
      export default { source: { entry: { index: "./src/main.js" } }, tools: { rspack: { plugins: [plugin(${JSON.stringify(SAFARI)})] } } };`
  });
  expect(outputOf(process.execPath, [toolPath(".bin/rsbuild"), "build"], { cwd })).toContain(
    SUMMARY[2]
  );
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
  expect(findingsIn(await loggingVite(8)(root, SAFARI))).toEqual([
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
    targets: "ie 9",
    exclude: ["syntax"]
  });
  expect(findingsIn(summary)).toHaveLength(16);
  expect(names.filter((name) => !summary.includes(name.replace("Reflect.get", "Reflect")))).toEqual(
    []
  );
});

test("esbuild tells apart two outputs with one name", async () => {
  const root = enterProject({
    "a/index.js": "// string-ponyfills-ignore\nself.a = new WeakRef(self);",
    "b/index.js": "\n\nself.b = new WeakRef(self);"
  });
  const build = withEsbuild({
    entryPoints: ["a/index.js", "b/index.js"],
    outfile: undefined,
    outdir: "out",
    minify: true
  });
  await expect(build(root, { ...SAFARI, unserved: "error" })).rejects.toThrow(
    / in b\/index.js:3: /
  );
});
