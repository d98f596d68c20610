import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject, run } from "../support/project.js";
import { REPO } from "../support/realm.js";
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

const cli = (cwd, ...args) =>
  run(process.execPath, [path.join(REPO, "dist/esm/src/cli/main.js"), ...args], { cwd });

function check(cwd, folder = "out") {
  const { status, stdout } = cli(cwd, "check", folder, "--json");
  const { findings, doubtful, errors } = JSON.parse(stdout);
  return { status, findings, doubtful, errors };
}

async function built(build, options, files) {
  const root = createProject({ ...APP, ...files });
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  await build(root, options);
  return root;
}

const CLEAN = { status: 0, findings: [], doubtful: [], errors: [] };

describe.each(Object.entries(BUILDS))("%s", (_, build) => {
  test.each(["auto", "inline"])("check passes a safe build with helpers %s", async (helpers) => {
    const root = await built(build, { helpers });
    for (const map of globSync("out/**/*.map", { cwd: root, absolute: true })) rmSync(map);
    expect(check(root)).toEqual(CLEAN);
  });

  test("check passes a constant that needed only the guard for its own type", async () => {
    const root = await built(
      build,
      { arrays: true },
      {
        "src/two.js": `const KINDS = ["a", "b"], LABEL = "id " + globalThis.id;
        export default (x) => [KINDS.includes(x), KINDS.at(x), LABEL.includes(x), LABEL.at(x)];`
      }
    );
    expect(check(root)).toEqual(CLEAN);
  });

  test("check names the module that was left out, and rewrite guards only that", async () => {
    const root = await built(build, { files: { exclude: /faulty/ } });
    const original = { file: "node_modules/faulty/index.js", line: 2 };
    expect(check(root)).toMatchObject({
      ...CLEAN,
      status: 1,
      findings: [{ method: "padStart", original }]
    });
    expect(cli(root, "rewrite", "out", "--out-dir", "mended").stdout).toContain("Guarded 1 site;");
    expect(check(root, "mended")).toEqual(CLEAN);
  });
});

test("check finds a guard in a list of modules that starts at a later id", async () => {
  const chain = Array.from({ length: 70 }, (_, link) => [
    `src/chain/${link}.js`,
    link < 69 ? `require("./${link + 1}.js");` : "globalThis.all = (x) => x.replaceAll(x, x);"
  ]);
  const root = await built(
    withWebpack(named(compiling({ moduleIds: "natural", splitChunks: false }))),
    {},
    { ...Object.fromEntries(chain), "src/main.js": `${APP["src/main.js"]} import("./chain/0.js");` }
  );
  const chunks = globSync("out/*.js", { cwd: root, absolute: true });
  expect(chunks.map((file) => readFileSync(file, "utf8")).join()).toMatch(/Array\(\d+\)\.concat/);
  expect(check(root)).toEqual(CLEAN);
});

test.each(["Vite 8", "webpack, split"])(
  "%s: a call whose guard is in a missing chunk is doubtful",
  async (name) => {
    const root = await built(BUILDS[name], {});
    const chunks = globSync("out/**/*.js", { cwd: root, absolute: true });
    for (const file of chunks)
      if (readFileSync(file, "utf8").includes("Invalid length")) rmSync(file);
    expect(chunks.some(existsSync)).toBe(true);
    const { findings, doubtful } = check(root);
    expect(findings).toEqual([]);
    expect(doubtful).toContainEqual(
      expect.objectContaining({ method: "padStart", reason: expect.stringContaining("chunk") })
    );
  }
);

test.each([
  ["of the other type", "x = 'text'"],
  ["of either type", "x = []; x = read()"],
  ["added to", "x += []"],
  ["taken apart", "[x] = ['text']"],
  ["a parameter", "x = []", "function f(x)"],
  ["looped over", "for (x of ['text']);"]
])(
  "a call with the arrays' guard alone is doubtful if its variable is %s",
  (_, assignment, head) => {
    const root = createProject({
      ".browserslistrc": "ie 11",
      "out/main.js": `import guard from "string-ponyfills/guards/array-includes";
      ${head ?? "var x;"} { guard(x).includes(1); ${assignment}; }`
    });
    const { findings, doubtful } = check(root);
    expect(findings).toEqual([]);
    expect(doubtful).toMatchObject([
      { method: "includes", reason: expect.stringContaining("the other") }
    ]);
  }
);

test.each([
  ["a method", 'var view = { title(a, b) { return b; } }; run((t) => t("title").padEnd(2));'],
  ["a list's function", "var steps = [function (a, b) { b(); }]; run((get) => get(0).padEnd(2));"],
  [
    "a method that fills in its argument",
    'var view = { title(a) { a.text = {}; } }; run((t) => t("title").text.padEnd(2));'
  ],
  ["its neighbour", 'run({ title(a) { a.show(); }, label: (a, b, t) => t("title").padEnd(2) });'],
  [
    "a Turbopack module that is text",
    'TURBOPACK.push([0, 1, (c) => c.v("/a.svg"), 2, (c) => c.r(1).padEnd(2)]);'
  ]
])("a call on a result is a finding, though the argument names %s", (_, code) => {
  const root = createProject({ ".browserslistrc": "ie 11", "out/main.js": code });
  expect(check(root)).toMatchObject({ ...CLEAN, status: 1, findings: [{ method: "padEnd" }] });
});

test.each([
  'import { once } from "lodash"; var title = once(() => document.title);',
  "var lazy = (make) => () => make(document), title = lazy((page) => page.title);"
])("a wrapped function is no CommonJS module: %s", (code) => {
  const root = createProject({
    ".browserslistrc": "ie 11",
    "out/main.js": `${code} title().padEnd(2);`
  });
  expect(check(root)).toMatchObject({ ...CLEAN, status: 1, findings: [{ method: "padEnd" }] });
});

const FORMAT = 'function format(o) { switch (o.kind) { default: return "text"; } }';

test.each([
  `${FORMAT} format({ kind: 1 }).padEnd(2);`,
  `${FORMAT} push([[1], [(m, e) => { e.kind = 1; }, (m, e, r) => format(r(0)).padEnd(2)]]);`,
  "var keys = (o) => Object.getOwnPropertyNames(o).join(); keys({}).padEnd(2);",
  'var nameOf = (f) => f.name || "default"; nameOf(() => {}).padEnd(2);',
  "var cache = {}; fill(cache); var value = empty ? {} : cache.text; value.padEnd(2);",
  "var state = { label: {}, ...given }; state.label.padEnd(2);",
  'System.register([], () => ({ execute() { run((t) => t("key", { count: 1 }).padEnd(2)); } }));'
])("text that is made from an object is no object: %s", (code) => {
  const root = createProject({ ".browserslistrc": "ie 11", "out/main.js": code });
  expect(check(root)).toMatchObject({ ...CLEAN, status: 1, findings: [{ method: "padEnd" }] });
});

test.each([
  "var kit = { text: { padEnd(x) {} } }; kit.text.padEnd(2);",
  "var kit; init(() => { kit = { ...base }; }); export default () => kit.padEnd(2);",
  "push([[1], [(m, e) => { for (var k in all) e[k] = all[k]; }, (m, e, r) => r(0).padEnd(2)]]);",
  "push([[1], [(m) => { m.exports = { ...all }; }, (m, e, r) => r(0).padEnd(2)]]);"
])("an object's or a module's own method passes: %s", (code) => {
  expect(check(createProject({ ".browserslistrc": "ie 11", "out/main.js": code }))).toEqual(CLEAN);
});
