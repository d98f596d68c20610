// A pattern is written in one module and made in another, through each real bundler.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { bundle } from "../../scripts/size/bundle.js";
import { namedByCheck } from "../support/check.js";
import { enterProject, outputOf, run } from "../support/project.js";
import { eachRewriter, rewriters } from "../support/rewriters.js";
import { bundlers } from "./bundlers.js";
import { LOGGING_BUILDS, loggingCompiler, loggingVite } from "./logging-builds.js";
import * as hosts from "./working-builds/hosts.js";

const TARGETS = { targets: "node 6, firefox 68" };
const dependency = (name, code) => ({
  [`node_modules/${name}/package.json`]: '{ "main": "index.js" }',
  [`node_modules/${name}/index.js`]: code
});

const MAKERS = {
  "src/all.js": 'export const all = (pattern, text) => text.match(new RegExp(pattern, "g"));',
  ...dependency("make", 'module.exports = (source) => new RegExp(source, "u");'),
  ...dependency("find", "module.exports = (text, source) => text.search(source);"),
  ...dependency("letters", String.raw`module.exports = "\\p{Lu}";`),
  ...dependency(
    "umd",
    `(function (root, copy) { if (typeof module === "object") module.exports = copy; else root.copy = copy; })
      (this, function (pattern) { var Make = RegExp; return Make(pattern.source, "g"); });`
  )
};

const TRAVELLING = {
  ...MAKERS,
  "src/main.js": String.raw`import { all } from "./all.js"; import make from "make"; import find from "find";
    import letters from "letters"; import copy from "umd";
    console.log(JSON.stringify([
      all("(?<!-)\\d", "1 -2 3"), all(/(?<!-)\d/, "1 -2 3"), make("\\p{L}").test("é"), make(letters).test("É"),
      find("ab", "(?<=a)b"), copy(/(?<n>a)/).exec("a").groups
    ]));`
};

/** webpack's own wrappers are otherwise too new for Node 6. */
const ES5 = ["web", "es5"];

const BUILDS = {
  webpack: hosts.withWebpack(() => ({ target: ES5, optimization: { minimize: true } })),
  Rspack: hosts.withRspack(() => ({ optimization: { minimize: true } })),
  "webpack 4": hosts.withWebpack4("plugin"),
  Rollup: hosts.withRollup(4, { output: { plugins: [hosts.terser] } }),
  Rolldown: hosts.withRolldown({ output: { minify: true }, transform: { target: "es2015" } }),
  esbuild: hosts.withEsbuild({ minify: true, target: "es2015" }),
  "Vite 8": hosts.withVite(8, { build: { target: "es2015" } }),
  "Vite 5": hosts.withVite(5, { build: { target: "es2015" } }),
  Bun: hosts.withBun("bun"),
  "the loader in webpack": bundlers["the loader in webpack"]
};

const printedOn = (release, cwd) => outputOf(nodeBinary(release), ["out/main.js"], { cwd });

describe.each(Object.entries(BUILDS))("%s", (name, build) => {
  test("serves a pattern in the module that it reaches, and check names nothing", async () => {
    const root = enterProject(TRAVELLING);
    await build(root, TARGETS);
    // Bun's own runtime has syntax that is newer than Node 6.
    for (const release of name === "Bun" ? [24] : [6, 8, 24])
      expect(printedOn(release, root)).toBe('[["1","3"],["1","3"],true,true,1,{"n":"a"}]\n');
    const flags = ["--targets", TARGETS.targets, "--exclude", "syntax"];
    expect(await namedByCheck(root, "out", ...flags)).toEqual([]);
    expect(readFileSync("out/main.js", "utf8").match(/\.ponyfillConstructor ?= ?\{/g)).toHaveLength(
      1
    );
  });

  test.skipIf(/webpack 4|loader/.test(name))(
    "drops an unused literal with its helper and its data",
    async () => {
      const root = enterProject({
        "src/unused.js": String.raw`export const literal = /(?<=a)\p{L}/u, used = 1;`,
        "src/main.js": 'import { used } from "./unused.js"; console.log(used);'
      });
      await build(root, TARGETS);
      expect(readFileSync("out/main.js", "utf8")).not.toMatch(/ponyfill[A-Z]|packed/);
    }
  );
});

const LIBRARY = String.raw`export const test = (pattern, text) => new RegExp(pattern).test(text);
  export const find = (pattern, text) => [text.search(pattern), Array.from(text.matchAll(pattern)).length];
  export const WORD = "\\p{Lu}", NUMBER = /\p{N}/u;`;

describe.each(eachRewriter)("a library that %s has built with a copy of its own", (_, rewrite) => {
  test.each(["inline", "import"])("takes the app's patterns, with helpers: %s", async (helpers) => {
    const asLibrary = { format: "esm", target: "es2015" };
    const built = bundle(rewriters.text(LIBRARY, { ...TARGETS, helpers }).code, asLibrary);
    const root = enterProject({
      ...dependency("library", rewrite(built, TARGETS).code),
      "src/main.js": `import { test, find, WORD, NUMBER } from "library";
        const own = (source) => new RegExp(source, "u");
        console.log(test("(?<=a)b", "ab"), find("(?<=a)b", "ab"), own(WORD).test("É"), own(NUMBER.source).test("٣"));`
    });
    expect(await LOGGING_BUILDS.esbuild(root, { ...TARGETS, exclude: ["syntax"] })).toBe("");
    expect(printedOn(6, root)).toBe("true [ 1, 1 ] true true\n");
  });
});

test.each([
  ["Vite 8", loggingVite(8, { build: { target: "es2015" } })],
  ["Rollup", LOGGING_BUILDS.Rollup],
  ["webpack", loggingCompiler(hosts.withWebpack, () => ({ target: ES5 }))],
  ["Rspack", LOGGING_BUILDS.Rspack],
  ["esbuild", LOGGING_BUILDS.esbuild]
])(
  "under %s, a constant of a package without side effects is served or named",
  async (_, build) => {
    const root = enterProject({
      "node_modules/words/package.json": '{ "main": "index.js", "sideEffects": false }',
      "node_modules/words/index.js": String.raw`export const word = "\\p{L}+";`,
      "src/main.js": 'import { word } from "words"; console.log(new RegExp(word, "u").test("é"));'
    });
    const options = { targets: "node 8, firefox 68", exclude: ["syntax"] };
    const summary = await build(root, options);
    const { stdout } = run(nodeBinary(8), ["out/main.js"], { cwd: root });
    expect(stdout).toBe(summary ? "" : "true\n");
    if (!summary) return;
    expect(summary).toContain(String.raw`set include: ["RegExp", "\\p{L}"]`);
    expect(await build(root, { ...options, include: ["\\p{L}"] })).toBe("");
    expect(printedOn(8, root)).toBe("true\n");
  }
);

describe.each([
  ["esbuild", LOGGING_BUILDS.esbuild],
  ["webpack", loggingCompiler(hosts.withWebpack, () => ({ target: ES5 }))]
])("where the helper cannot be met, %s", (_, build) => {
  const PRINT = 'import make from "make"; console.log(make(source).test("é"));';

  test.each([
    ["a lookbehind in JSON", '"(?<!a)é"', '["RegExp"]'],
    ["a property in JSON", String.raw`"\\p{L}"`, String.raw`["RegExp", "\\p{L}"]`],
    ["a pattern between inline helpers", '"(?<!a)é"', '["RegExp"]', { helpers: "inline" }]
  ])("names %s, and its advice works", async (_, source, include, options) => {
    const root = enterProject({
      ...MAKERS,
      "src/schema.json": `{ "pattern": ${source} }`,
      "src/main.js": options
        ? `const source = ${source}; ${PRINT}`
        : `import schema from "./schema.json"; const source = schema[Object.keys(schema)[0]]; ${PRINT}`
    });
    const given = { ...TARGETS, exclude: ["syntax"], ...options };
    expect(await build(root, given)).toContain(`set include: ${include}`);
    expect(run(nodeBinary(6), ["out/main.js"], { cwd: root }).stderr).toContain("Invalid regular");
    expect(await build(root, { ...given, include: JSON.parse(include) })).toBe("");
    expect(printedOn(6, root)).toBe("true\n");
  });
});
