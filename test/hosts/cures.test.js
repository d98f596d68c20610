// The summary blames only what has a use, puts the worst first, and gives one cure that covers every file.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { namedByCheck } from "../support/check.js";
import { enterProject, outputOf } from "../support/project.js";
import { LOGGING_BUILDS, loggingCompiler, loggingRollup, loggingVite } from "./logging-builds.js";
import { resolve, withWebpack } from "./working-builds/hosts.js";

const linesOf = (summary) =>
  summary
    .replace(/^<i> /gm, "")
    .split("\n")
    .filter((line) => line.startsWith("  "));

const printedOn = (release, file) =>
  outputOf(nodeBinary(release), ["-e", `self = global; require("./${file}")`]);

const packageWith = (name, code) => ({ [`node_modules/${name}/index.js`]: code });

/** Runs each command that the summary gives, with the project's own copy of the tool. */
function runCommandsOf(summary) {
  const commands = [...summary.matchAll(/run: npx (.*)/g)].map(([, command]) =>
    command
      .replace(/^esbuild/, "node_modules/esbuild/bin/esbuild")
      .replace(/^string-ponyfills/, "node node_modules/string-ponyfills/entries/cli.cjs")
  );
  for (const command of commands) outputOf("sh", ["-c", command]);
  return commands;
}

const babelFor = (targets) => [
  {
    loader: resolve("babel-loader"),
    options: { targets, configFile: false, presets: [resolve("@babel/preset-env")] }
  }
];

describe("syntax that a minifier adds", () => {
  const FILES = {
    "src/main.js": 'import pick from "pick"; import "lazy"; console.log(pick(self.a, 1));',
    ...packageWith("pick", "export default (self.pick = (a, b) => (a == null ? b : a));"),
    ...packageWith("lazy", "self.lazy = /a??b/;")
  };

  test("under webpack with Babel is blamed on no package, and the setting stops it", async () => {
    const root = enterProject(FILES);
    const rules = babelFor("chrome 69");
    const build = (config) =>
      loggingCompiler(withWebpack, () => ({ module: { rules }, ...config }))(root, {});
    const summary = await build({ target: "browserslist:safari 15, chrome 69" });
    expect(linesOf(summary)).toEqual([
      expect.stringMatching(
        /^ {2}out\/main\.js cannot load, because of the syntax \?\? .* in out\/main\.js: No module has this syntax/
      )
    ]);
    const [, setting] = /set (target: .*) in the bundler's config/.exec(summary);
    expect(await build(Function(`return { ${setting} }`)())).toBe("");
    expect(printedOn(10, "out/main.js")).toBe("1\n");
  });

  test("is forestalled by the cure for a compiler whose targets are too new", async () => {
    const root = enterProject({ ...FILES, ...packageWith("lazy", "self.lazy = self.a?.b;") });
    const build = (targets, config) =>
      loggingCompiler(withWebpack, () => ({ module: { rules: babelFor(targets) }, ...config }))(
        root,
        { targets: "chrome 69" }
      );
    const summary = await build("chrome 120", { target: "browserslist:chrome 69" });
    const [, targets, setting] = /targets "(.*?)"\..* set (target: .*) in the/.exec(summary);
    expect(await build(targets, Function(`return { ${setting} }`)())).toBe("");
    expect(printedOn(10, "out/main.js")).toBe("1\n");
  });

  test("the edition in that setting takes no built-in from the browsers", async () => {
    const root = enterProject({ "src/main.js": "console.log(BigInt(self.a));" });
    const build = (target) => loggingCompiler(withWebpack, () => ({ target }))(root, {});
    expect(await build(["browserslist:chrome 69", "es2019"])).toBe("");
    expect(await build(["web", "es2019"])).toContain("BigInt (es 2019)");
  });

  test("under Rollup is stopped by the edition that is given for Terser", async () => {
    const root = enterProject(FILES);
    const { minify } = await import("terser");
    const build = (ecma) =>
      loggingRollup({
        output: { format: "cjs", plugins: [{ renderChunk: (code) => minify(code, { ecma }) }] }
      })(root, { targets: "chrome 69" });
    const [, ecma] = /No module has this syntax.* ecma: (\d+)/.exec(await build(2020));
    expect(await build(Number(ecma))).toBe("");
    expect(printedOn(10, "out/main.js")).toBe("1\n");
  });
});

test.each(["Rollup", "webpack", "esbuild"])(
  "%s names no package that only spells a feature, or whose use is dropped",
  async (host) => {
    const root = enterProject({
      "src/main.js": `import "spells"; import { other } from "drops"; import "uses"; self.other = other;`,
      ...packageWith("spells", 'self.help = "new WeakRef(target) keeps no target";'),
      ...packageWith(
        "drops",
        "export const other = 1, weak = (cache) => cache.entries.push(new WeakRef(cache.value));"
      ),
      ...packageWith("uses", "self.watch = (list) => list.observers.add(new WeakRef(list.owner));")
    });
    const summary = await LOGGING_BUILDS[host](root, { targets: "safari 13", exclude: ["syntax"] });
    expect(linesOf(summary)).toEqual([expect.stringContaining("WeakRef (safari 13) in uses: ")]);
  }
);

test("a use that could be of either of two packages is put down to the chunk", async () => {
  const code = "export default (a) => new WeakRef(a); export const other = 1;";
  const root = enterProject({
    "src/main.js": 'import one from "one"; import { other } from "two"; self.all = [one, other];',
    ...packageWith("one", code),
    ...packageWith("two", `${code} self.two = 2;`)
  });
  const summary = await LOGGING_BUILDS.esbuild(root, { targets: "safari 13", exclude: ["syntax"] });
  expect(summary).toContain("WeakRef (safari 13) in out/main.js: ");
});

test("no command lowers the private members of several copied scripts", async () => {
  const script = (name) => `class ${name} { #items = []; } self.${name} = new ${name}();`;
  const root = enterProject({
    "src/main.js": "",
    "public/cart.js": script("Cart"),
    "public/toasts.js": script("Toasts")
  });
  const summary = await loggingVite(8, { build: { target: "chrome69" } })(root, {});
  expect(summary).toMatch(/private-fields.*Import these files from a module/);
  expect(summary).not.toContain("npx");
});

test("copied files that cannot load come first, and one command for each cause mends them all", async () => {
  const root = enterProject(
    {
      "src/main.js": "self.weak = (a) => new WeakRef(a);",
      "public/a.js": 'console.log(self.none?.a ?? "ab".at(-1));',
      "public/my workers/b.js": 'class B { b = "ab".replaceAll("a", "") } console.log(new B().b);',
      "public/c.js": 'console.log("ab".at(-1));'
    },
    ["esbuild"]
  );
  const summary = await loggingVite(8, { build: { target: "chrome69" } })(root, {});
  const lines = linesOf(summary);
  expect(lines.slice(0, 4)).toEqual([
    expect.stringMatching(/^ {2}out\/my workers\/b\.js cannot load, because of .*class-fields/),
    expect.stringMatching(/^ {2}out\/a\.js cannot load, because of .*nullish-coalescing/),
    expect.stringMatching(/^ {2}out\/a\.js cannot load, because of .*optional-chaining/),
    expect.stringMatching(/^ {4}For the 3 lines above: The bundler copies this code/)
  ]);
  expect(lines.filter((line) => line.startsWith("  at ("))).toEqual([
    "  at (chrome 69) in public/a.js:1, public/c.js:1:"
  ]);

  expect(runCommandsOf(summary)).toHaveLength(2);
  for (const file of ["a.js", "my workers/b.js", "c.js"])
    expect(printedOn(10, `out/${file}`)).toBe("b\n");
  expect(await namedByCheck(root, "out", "--targets", "chrome 69")).toEqual(["WeakRef"]);
});

test("the command covers every chunk to which a plugin has added code", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const root = enterProject({
    "src/main.js": names.map((name) => `import("./${name}.js");`).join("\n"),
    ...Object.fromEntries(names.map((name) => [`src/${name}.js`, `console.log("${name}");`]))
  });
  const output = { format: "cjs", dynamicImportInCjs: false, banner: "globalThis.seen = true;" };
  const summary = await loggingRollup({ output })(root, {
    targets: "node 10",
    beyondStrings: true
  });
  expect(runCommandsOf(summary)).toHaveLength(1);
  expect(printedOn(10, "out/main.js")).toBe(`${names.join("\n")}\n`);
  expect(readFileSync("out/main.js", "utf8")).toContain("seen");
});

test("a target that is too new leads the summary, with the files that cannot load", async () => {
  const root = enterProject({ "src/main.js": "self.a = new WeakRef(self.b ?? self);" });
  const [first] = linesOf(await LOGGING_BUILDS.esbuild(root, { targets: "chrome 69" }));
  expect(first).toMatch(/^ {2}out\/main\.js cannot load, because of syntax \(chrome 69\): /);
});
