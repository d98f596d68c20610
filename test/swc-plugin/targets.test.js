import path from "node:path";
import { missingMethods } from "string-ponyfills";
import { describe, expect, test } from "vitest";
import { CACHE_ROOT, WASM } from "../../scripts/wasm/paths.js";
import { createProject, run } from "../support/project.js";
import { importedGuards } from "../support/rewriters.js";
import { runSwc } from "../support/swc-plugin.js";

const SOURCE = "x.at(0); x.trimEnd();";
const [NONE, AT, BOTH] = [[], ["at"], ["at", "trim-end"]];

/** Compiles a file in a process of its own. `entry` is the code of the plugin's entry. */
function compile(files, entry, { folder = ".", filename = "src/a.js", env, before = "" } = {}) {
  const program = `const { transformFileSync } = require("@swc/core");
    const { swcPlugin } = require("string-ponyfills/swc");
    const compile = (entry) => transformFileSync(require("path").resolve(${JSON.stringify(filename)}), {
      jsc: { experimental: { plugins: [entry], cacheRoot: ${JSON.stringify(CACHE_ROOT)} } }
    });
    ${before}
    console.log(compile(${entry}).code);`;
  const root = createProject({ [path.join(folder, filename)]: SOURCE, ...files }, [
    "string-ponyfills",
    "@swc/core"
  ]);
  const { NODE_ENV: _, ...inherited } = process.env;
  const { status, stdout, stderr } = run(process.execPath, ["--eval", program], {
    cwd: path.join(root, folder),
    env: { ...inherited, ...env }
  });
  return { guards: status === 0 ? importedGuards(stdout) : undefined, stdout, stderr };
}

const byName = (options = {}) => JSON.stringify(["string-ponyfills/swc-plugin", options]);
const swcrc = (targets) => JSON.stringify({ env: { targets } });

describe("inside Wasm", () => {
  test.each([
    ["a .browserslistrc", { ".browserslistrc": "# Ours\nchrome 80" }, AT],
    ["package.json", { "package.json": '{ "browserslist": ["chrome 80"] }' }, AT],
    ["a config in UTF-16", { browserslist: Buffer.from("\ufeffchrome 80\r\n", "utf16le") }, AT],
    ["a nearer config too", { browserslist: "chrome 120", "src/browserslist": "ie 11" }, BOTH],
    ["the root's config too", { browserslist: "ie 11", "src/browserslist": "chrome 120" }, BOTH],
    ["all sections", { browserslist: "[production]\nie 11\n[development]\nchrome 120" }, BOTH],
    [
      "defaults, where production has no section",
      { browserslist: "[development]\nchrome 120" },
      BOTH
    ],
    [".swcrc", { ".swcrc": swcrc({ chrome: "120" }) }, NONE],
    [".swcrc and a config", { ".swcrc": swcrc("chrome 80"), browserslist: "chrome 120" }, AT],
    [
      "jsc.target too",
      { ".swcrc": '{ "jsc": { "target": "es2020" } }', browserslist: "chrome 120" },
      AT
    ],
    [
      "a list with comments",
      {
        ".swcrc": `// Two\n[{ "test": "\\\\.ts$", "env": { "targets": "ie 11" } },
          { /* Ours */ "test": "\\\\.js$", "env": { "targets": "chrome 80" }, }]`
      },
      AT
    ],
    ["a version newer than the data", { browserslist: "chrome >= 999, safari 99" }, NONE],
    ["the current Node", { browserslist: "current node" }, NONE]
  ])("the targets come from %s", (_, files, guards) => {
    expect(compile(files, byName())).toMatchObject({ guards });
  });

  test.each([
    [{ browserslistEnv: "development" }, NONE],
    [{ browserslistEnv: "other" }, AT],
    [{ configPath: "old" }, BOTH],
    [{ targets: "chrome 120" }, NONE]
  ])("%j picks them", (options, guards) => {
    const files = {
      browserslist: "chrome 80\n[development]\nchrome 120",
      "old/browserslist": "ie 11"
    };
    expect(compile(files, byName(options))).toMatchObject({ guards });
  });

  test("a dependency's own config does not count", () => {
    const files = { browserslist: "chrome 80", "node_modules/a/browserslist": "ie 11" };
    expect(compile(files, byName(), { filename: "node_modules/a/a.js" }).guards).toEqual(AT);
  });

  test.each([
    [{ browserslist: "ie 11" }, /No targets are in sight.*"targets" option/],
    [{ "app/.swcrc": '{ "jsc": { "target": "es2022" } }' }, /No targets are in sight/],
    [{ "app/browserslist": "ie 11", "app/.browserslistrc": "ie 11" }, /both .* hold one/],
    [{ "app/browserslist": "netscape 4" }, /Invalid browserslist query "netscape 4" in /],
    [{ "app/package.json": '{ "browserlist": "ie 11" }' }, /"browserlist" for "browserslist"/]
  ])("%j is an error, not a guess", (files, message) => {
    const { guards, stderr } = compile(files, byName(), { folder: "app" });
    expect(guards).toBeUndefined();
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain("swc_core");
  });

  test("a process that has changed its folder reads the new one", () => {
    const files = {
      browserslist: "chrome 120",
      "b/src/a.js": SOURCE,
      "b/src/browserslist": "ie 11"
    };
    const before = `compile(${byName()}); process.chdir("b");`;
    const entry = JSON.stringify([WASM, { files: { include: "src" } }]);
    expect(compile(files, entry, { before }).guards).toEqual(BOTH);
  });

  test("debug and warnings are printed, though transformSync drops SWC's own", () => {
    const { stderr } = compile({ browserslist: "chrome 80" }, byName({ debug: true }));
    expect(stderr).toBe(
      "string-ponyfills: 1 site guarded and 0 left, in 1 file\n  at: guarded for chrome 80\n" +
        "    src/a.js:1:3\n  Targets\n    chrome 80 (from browserslist)\n"
    );
    expect(compile({}, byName({ files: { include: "scr/**" } })).stderr).toContain(
      "scr does not exist"
    );
  });

  test.each([
    ...[
      "defaults",
      "last 2 versions",
      "last 2 years",
      "> 0.2%, not dead, not op_mini all",
      "> 1% in US"
    ],
    ...["safari >= 12, ios >= 12", "Firefox ESR", "android 4.4", "samsung >= 9", "op_mob >= 73"],
    ...[
      "supports es6-module",
      "node >= 14",
      "electron 11.0",
      "kaios 2.5",
      "ios_saf 15.3",
      "since 2019"
    ],
    { esmodules: true },
    { browsers: "safari >= 9", esmodules: "intersect" },
    { browsers: "chrome 50, firefox 100", chrome: 90 },
    { hermes: "0.7" },
    { electron: "13.0" }
  ])("%j lacks what it lacks for browserslist", (targets) => {
    const names = missingMethods("ie 8");
    const source = names
      .map((name) => (name in String ? `String.${name}()` : `"".${name}()`))
      .join(";");
    const { output = "{}" } = runSwc(source, { targets, $sites: true });
    const sites = JSON.parse(JSON.parse(output).stringPonyfills ?? "[]");
    expect(sites.map(({ method }) => method)).toEqual(missingMethods(targets));
  });
});

describe("swcPlugin() resolves", () => {
  test.each([
    ["a monorepo's config", { browserslist: "chrome 80" }, "", AT],
    ["a monorepo's .swcrc", { ".swcrc": swcrc("chrome 80") }, "", AT],
    ["the project's .swcrc alone", { "app/.swcrc": swcrc("chrome 120") }, "", NONE],
    ["no targets to defaults", {}, "", BOTH],
    [
      "SWC's own targets",
      { browserslist: "chrome 120" },
      '{}, { env: { targets: "chrome 80" } }',
      AT
    ],
    [
      "regular expressions",
      { browserslist: "ie 11" },
      "{ files: { exclude: /\\/(?!lib)\\w+\\/A/i } }",
      NONE
    ],
    [
      "a shared config",
      {
        "app/browserslist": "extends browserslist-config-acme",
        "app/node_modules/browserslist-config-acme/index.js": 'module.exports = ["chrome 80"];'
      },
      "",
      AT
    ]
  ])("%s", (_, files, values, guards) => {
    expect(compile(files, `swcPlugin(${values})`, { folder: "app" })).toMatchObject({ guards });
  });

  test("the environment", () => {
    const files = { browserslist: "chrome 80\n[legacy]\nie 11" };
    expect(compile(files, "swcPlugin()").guards).toEqual(AT);
    expect(compile(files, "swcPlugin()", { env: { BROWSERSLIST_ENV: "legacy" } }).guards).toEqual(
      BOTH
    );
    expect(compile(files, "swcPlugin()", { env: { BROWSERSLIST: "chrome 120" } }).guards).toEqual(
      NONE
    );
  });
});
