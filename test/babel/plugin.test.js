import { createRequire } from "node:module";
import path from "node:path";
import plugin from "string-ponyfills/babel";
import { describe, expect, test, vi } from "vitest";
import { DELETE_NATIVES, DELETE_SYMBOLS } from "../support/natives.js";
import { createProject, outputOf, writeFiles } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";
import { babel, importedGuards, preset, runBabel } from "../support/rewriters.js";

const SOURCE = "x.at(0); x.trimStart();";
const guardsFor = (options, babelOptions) =>
  importedGuards(runBabel(SOURCE, options, babelOptions).code);
const env = [preset("env"), { modules: "commonjs" }];

test("the Babel under test is the one meant", () => {
  expect(babel.version).toMatch(process.env.BABEL_FOLDER ? /^8\./ : /^7\./);
});

test("an older Babel is told which version it takes", () => {
  expect(() => plugin({ ...babel, version: "7.21.8" }, {}, REPO)).toThrow(
    "needs @babel/core 7.22.0 or newer, and this is 7.21.8"
  );
});

test("it loads by require, by import and by name", async () => {
  const cwd = createProject();
  const required = createRequire(import.meta.url)("string-ponyfills/babel");
  for (const entry of [required, plugin, "string-ponyfills/babel", "module:string-ponyfills"]) {
    const options = { cwd, configFile: false, targets: "chrome 80", plugins: [entry] };
    expect(importedGuards(babel.transformSync(SOURCE, options).code)).toEqual(["at"]);
    expect(importedGuards((await babel.transformAsync(SOURCE, options)).code)).toEqual(["at"]);
  }
});

test("it and the ponyfills load nothing of the text transform", () => {
  const script = `require("string-ponyfills/babel"); require("string-ponyfills/at");
    console.log(Object.keys(require.cache).filter((file) => /oxc|magic-string|unplugin|src.text/.test(file)))`;
  expect(outputOf(process.execPath, ["-e", script], { cwd: REPO })).toBe("[]\n");
});

describe("targets", () => {
  test("are Babel's own and the config's together, unless the plugin has some", () => {
    const cwd = createProject({ ".browserslistrc": "chrome 120" });
    const targets = { esmodules: true, browsers: "chrome >= 100" };
    expect(guardsFor({ targets: { ...targets, esmodules: "intersect" } }, { cwd })).toEqual([]);
    expect(guardsFor({}, { cwd, targets })).toEqual([]);
    expect(guardsFor({}, { cwd, targets: "chrome 80" })).toEqual(["at"]);
    expect(guardsFor({ targets: "chrome 80" }, { cwd, targets })).toEqual(["at"]);
    const old = createProject({ ".browserslistrc": "ie 11" });
    expect(guardsFor({}, { cwd: old, targets })).toEqual(["at", "trim-start"]);
  });

  describe.each([
    ["ie 11", "chrome 130", ["at", "trim-start"]],
    ["chrome 80", "chrome 130", ["at"]],
    [{ node: "20" }, undefined, []],
    [{ node: "current" }, "chrome 80", ["at"]],
    [undefined, "chrome 130", []]
  ])("preset-env's %j, with a config of %j,", (targets, config, slugs) => {
    const presets = [[preset("env"), { targets }]];
    function build(files, options) {
      const cwd = createProject({ ...(config && { ".browserslistrc": config }), ...files });
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      const { code } = babel.transformSync(SOURCE, { cwd, filename: "a.js", ...options });
      const warnings = warn.mock.calls.flat();
      warn.mockRestore();
      return { guards: importedGuards(code), warnings };
    }

    test("count from a config file", () => {
      const json = JSON.stringify({ presets, plugins: ["string-ponyfills/babel"] });
      expect(build({ "babel.config.json": json })).toEqual({ guards: slugs, warnings: [] });
    });

    test("count from a program, which is told once to pass them on", () => {
      const { guards, warnings } = build({}, { presets, plugins: [plugin] });
      expect(guards).toEqual(slugs);
      expect(warnings).toEqual(
        targets === "ie 11" ? [expect.stringContaining('"targets" option')] : []
      );
    });
  });

  test("follow Babel's browserslistEnv and browserslistConfigFile", () => {
    const cwd = createProject({
      ".browserslistrc": "chrome 120\n[mini]\nchrome 120\nop_mini all",
      other: "chrome 80"
    });
    expect(guardsFor({}, { cwd })).toEqual([]);
    expect(guardsFor({}, { cwd, browserslistEnv: "mini" })).toEqual(["at", "trim-start"]);
    expect(guardsFor({}, { cwd, browserslistConfigFile: "./other" })).toEqual(["at"]);
  });

  test("follow an edited config while Babel keeps the plugin, and are declared to caches", () => {
    const cwd = createProject({
      ".browserslistrc": "chrome 120",
      "babel.config.json": '{ "plugins": ["string-ponyfills/babel"] }'
    });
    const build = () => babel.transformSync(SOURCE, { cwd, filename: "a.js" });
    expect([...build().externalDependencies]).toEqual([path.join(cwd, ".browserslistrc")]);
    expect(importedGuards(build().code)).toEqual([]);
    writeFiles(cwd, { ".browserslistrc": "chrome 80" });
    expect(importedGuards(build().code)).toEqual(["at"]);
  });
});

describe("beside presets", () => {
  const asPreset = () => ({ plugins: [plugin] });
  const typescript = preset("typescript");

  test.each([
    ["as a plugin", [plugin], [env, typescript]],
    ["as a plugin, presets swapped", [plugin], [typescript, env]],
    ["before both", [], [env, typescript, asPreset]],
    ["between them", [], [env, asPreset, typescript]],
    ["after both", [], [asPreset, env, typescript]]
  ])("a class field works %s", (_, plugins, presets) => {
    const source = `import type { T } from "types";
      const row: T = { code: "7" };
      export class Cell { text: string = row?.code!.padEnd(3, "."); static width = "ab".repeat(2).length }`;
    const { code } = runBabel(source, {}, { filename: "a.ts", targets: "ie 11", plugins, presets });
    const { Cell } = createRealm(DELETE_NATIVES).run(code);
    expect([new Cell().text, Cell.width]).toEqual(["7..", 4]);
    expect(code).not.toContain("?.");
  });

  test("Flow's annotations add guards, and remove none", () => {
    const source = `// @flow
      export default (text: string, list: Array<string>, any: any) =>
        [text.normalize(), list.includes("a"), ((any: string).trimEnd: Function)()];`;
    const { code } = runBabel(source, {}, { targets: "ie 11", presets: [env, preset("flow")] });
    expect(importedGuards(code)).toEqual(["includes", "normalize", "trim-end"]);
    expect([...createRealm(DELETE_NATIVES).run(code).default("e\u0301", ["a"], "a ")]).toEqual([
      "é",
      true,
      "a"
    ]);
  });

  test("a JSX pragma stays first and in force", () => {
    const source =
      "/** @jsx h */\nconst h = (...all) => all;\nexport default <b>{' a'.trim()}</b>;";
    const presets = [[preset("react"), { runtime: "classic" }]];
    expect(runBabel(source, {}, { targets: "ie 11", presets }).code).toMatch(
      /^\/\*\* @jsx h \*\/\nimport [^]*h\("b"/
    );
  });

  test("a lowered for...of iterates matchAll on an engine with no Symbol", () => {
    const source =
      "const all = []; for (const [m] of 'a1b2'.matchAll(/\\d/g)) all.push(m); export default all.join();";
    const { code } = runBabel(source, {}, { targets: "ie 11", presets: [env] });
    expect(createRealm(DELETE_NATIVES + DELETE_SYMBOLS).run(code).default).toBe("1,2");
  });

  test("its own output, compiled to CommonJS, is not guarded again", () => {
    const { code } = runBabel(SOURCE, {}, { targets: "ie 11", presets: [env] });
    expect(runBabel(code, {}, { targets: "ie 11" }).metadata.stringPonyfills.sites).toEqual([]);
  });
});

test("parentheses as nodes change nothing", () => {
  const source =
    "const a = { b: 'ab' }; module.exports = [(a?.b.endsWith)('b'), (a?.b).at(0), ('x').repeat(2)].join()";
  const { code } = runBabel(
    source,
    {},
    { targets: "ie 11", parserOpts: { createParenthesizedExpressions: true } }
  );
  expect(createRealm(DELETE_NATIVES).run(code)).toBe("true,a,xx");
});

describe("helpers go inline where an import may not load", () => {
  const source = 'export default "7".padStart(width, "0");';
  const PAGES = {
    umd: "",
    amd: "function define(names, factory) { factory((this.input = {})); }",
    systemjs: `var System = { register(names, declare) {
      declare((name, value) => (input = { [name]: value })).execute();
    } };`
  };

  test.each(Object.entries(PAGES))("preset-env's %s runs in a page", (modules, loader) => {
    const presets = [[preset("env"), { modules }]];
    const { code } = runBabel(source, {}, { filename: "input.js", targets: "ie 11", presets });
    const page = createRealm(`${DELETE_NATIVES} var width = 3; ${loader}`);
    page.evaluate(code);
    expect(page.evaluate("input.default")).toBe("007");
  });

  test.each([
    ["export default x.at(0)", "auto", true],
    ["module.exports = x.at(0)", "auto", true],
    ["if (typeof module === 'object') module.exports = x.at(0)", "auto", false],
    ["x.at(0)", "auto", false],
    ["x.at(0)", "import", true]
  ])("under Metro, %j with helpers %s imports: %s", (code, helpers, imports) => {
    const output = runBabel(code, { helpers }, { targets: "ie 11", caller: { name: "metro" } });
    expect(importedGuards(output.code).includes("at")).toBe(imports);
  });
});
