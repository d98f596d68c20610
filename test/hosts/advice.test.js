// For each kind of line in a summary: follow its advice to the letter, and see it go and the program run.
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { namedByCheck } from "../support/check.js";
import { enterProject, outputOf, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";
import {
  LOGGING_BUILDS,
  loggingCompiler,
  loggingEsbuild,
  loggingRollup,
  loggingVite
} from "./logging-builds.js";
import { withWebpack } from "./working-builds/hosts.js";

const printedOn = (release, file = "out/main.js", setup = "") =>
  outputOf(nodeBinary(release), [
    "-e",
    `self = global; ${setup}; require(${JSON.stringify(path.resolve(file))})`
  ]);
const importsIn = (summary) => summary.match(/import "[^"]+";$/gm).join("\n");
const ADVISED_SETTING = /To lower it, set (.*) in the bundler's config/;
const optionsIn = (text) => Function(`return { ${text} }`)();

test.each([
  ["beyondStrings", 'console.log(Object.hasOwn({ a: 1 }, "a"));', /set (beyondStrings: true)/],
  [
    "include",
    'import source from "./a.json"; const make = (self.make = (text) => new RegExp(text)); console.log(make(source).test("ab"));',
    /set (include: .*) in this plugin's options/
  ]
])("set %s", async (_, code, advice) => {
  const root = enterProject({ "src/main.js": code, "src/a.json": '"(?<=a)b"' });
  const build = loggingEsbuild({ target: "node6" });
  const [, option] = advice.exec(await build(root, {}));
  expect(await build(root, optionsIn(option))).toBe("");
  expect(printedOn(6)).toBe("true\n");
});

test.each([
  "safari12",
  "safari14",
  "ios14",
  "chrome49",
  "firefox52",
  "edge16",
  "chrome80",
  "node8"
])("esbuild takes the target that is advised for %s", async (target) => {
  const root = enterProject({
    "src/main.js": `function* all({ list: [first, ...rest] }, last = 3) { for (const one of [first, ...rest, last]) yield one; }
        class A { static b = all({ list: [1, 2] }); static { console.log([...A.b].join()); } }`
  });
  const options = { targets: target.replace(/\d/, " $&") };
  const [, advice] = ADVISED_SETTING.exec(await loggingEsbuild()(root, options));
  expect(await loggingEsbuild(optionsIn(advice))(root, options)).toBe("");
  expect(printedOn(6)).toBe("1,2,3\n");
});

test.each([8, 7])("Vite %i takes the target that is advised", async (major) => {
  const root = enterProject({ "src/main.js": "const { a } = self.b ?? { a: 1 }; console.log(a);" });
  const options = { targets: "safari 12" };
  const [, advice] = ADVISED_SETTING.exec(await loggingVite(major)(root, options));
  expect(await loggingVite(major, optionsIn(advice))(root, options)).toBe("");
  expect(printedOn(8)).toBe("1\n");
});

describe("the block of imports", () => {
  const WIDGET = `var seen = new WeakSet(), tag = Symbol("tag"), all = Object.assign({}, { a: 1 });
    var found = self.found = [Array.from("ab"), Array.of.apply(Array, [1]), Object.is(1, 1), Math.trunc(1.5), Math.sign(2), Math.log2(2), Math.cbrt(1),
      Number.isNaN(1), Number.isInteger(1), Number.isFinite(1), Reflect.ownKeys(all), [1].find(Boolean), [1].findIndex(Boolean),
      [1].fill(2), Symbol.for("a") === Symbol.for("a"), new Set([1]).size, new Map([[1, 2]]).get(1), seen.has(all)];
    Promise.resolve(found.length).then(function (count) { console.log(count); });`;
  const es5 = loggingCompiler(withWebpack, () => ({ target: ["web", "es5"] }));

  test.each([
    ["webpack", es5],
    ["Rollup", LOGGING_BUILDS.Rollup]
  ])("is complete in one round under %s", async (_, build) => {
    const root = enterProject({ "src/main.js": WIDGET });
    cpSync(path.join(REPO, "node_modules/core-js"), "node_modules/core-js", { recursive: true });
    const summary = await build(root, { targets: "ie 11, node 0.10" });
    expect(summary).toMatch(/patch the page's globals.*core-js-pure/);
    writeFiles(root, { "src/main.js": `${importsIn(summary)}\n${WIDGET}` });
    expect(await build(root, { targets: "ie 11, node 0.10" })).toBe("");
    expect(await namedByCheck(root, "out", "--targets", "ie 11")).toEqual([]);
    expect(printedOn("0.10")).toBe("18\n");
  });

  test("brings no line of its own", async () => {
    const root = enterProject({
      "src/main.js": 'import "core-js/actual/array/from"; self.a = Array.from("ab");'
    });
    cpSync(path.join(REPO, "node_modules/core-js"), "node_modules/core-js", { recursive: true });
    expect(await es5(root, { targets: "ie 11" })).toBe("");
    expect(await namedByCheck(root, "out", "--targets", "ie 11")).toEqual([]);
  });

  test("is not given again where the cause is the order", async () => {
    const root = enterProject({
      "src/main.js": 'import "./polyfills.js"; import "eager";',
      "src/polyfills.js": 'import "core-js/actual/promise/any";',
      "node_modules/eager/index.js": "Promise.any([1]).then(console.log);"
    });
    cpSync(path.join(REPO, "node_modules/core-js"), "node_modules/core-js", { recursive: true });
    const splitting = (manualChunks) =>
      loggingRollup({ output: { format: "cjs", manualChunks } })(root, { targets: "node 12" });
    const summary = await splitting((id) => (id.includes("eager") ? "vendor" : undefined));
    expect(summary).toContain("but this code can run first");
    expect(summary).not.toContain("npm install");
    const chunkOf = (id) =>
      id.includes("eager")
        ? "vendor"
        : /core-js|polyfills|commonjs/.test(id)
          ? "polyfills"
          : undefined;
    expect(await splitting(chunkOf)).toBe("");
    expect(printedOn(12)).toBe("1\n");
  });
});

test("what has no polyfill is said so, and a test for it ends the line", async () => {
  const root = enterProject({ "src/main.js": "console.log(String(BigInt(1)));" });
  const build = loggingEsbuild({ target: "node8" });
  expect(await build(root, {})).toContain("No polyfill can add it. Test for it before you use it");
  writeFiles(root, {
    "src/main.js": 'console.log(String(typeof BigInt === "function" ? BigInt(1) : 1));'
  });
  expect(await build(root, {})).toBe("");
  expect(printedOn(8)).toBe("1\n");
});

test.each([
  {
    advice: "Change the regular expression",
    before: 'console.log(/b/d.exec("ab").indices[0][0]);',
    after: 'console.log(/b/.exec("ab").index);'
  },
  {
    advice: "Call each one by its own name",
    before: 'console.log("1"[self.left ? "trimStart" : "at"](0));',
    after: 'console.log(self.left ? "1".trimStart() : "1".at(0));'
  },
  {
    advice: "Destructure it in a statement of its own",
    before: 'const { prototype: { at } } = String; console.log(at.call("1", 0));',
    after: 'const { at } = String.prototype; console.log(at.call("1", 0));'
  },
  {
    advice: "Move the await into an async function",
    before: "console.log(await 1);",
    after: "(async () => console.log(await 1))();"
  }
])("$advice", async ({ advice, before, after }) => {
  const root = enterProject({ "src/main.js": before });
  const build = () => loggingRollup({ output: { format: "es" } })(root, { targets: "node 8" });
  expect(await build()).toContain(advice);
  expect(() => printedOn(8)).toThrow();
  writeFiles(root, { "src/main.js": after });
  expect(await build()).toBe("");
  expect(printedOn(8)).toBe("1\n");
});

describe("a page for Vite", () => {
  const page = (target, output) =>
    loggingVite(8, { build: { target, modulePreload: false, rollupOptions: { output } } });
  const MODULE = '<script type="module" src="/src/main.js"></script>';

  test.each([
    ["chrome53", "console.log(1);", "module-scripts"],
    ["chrome61", 'import("./late.js");', "dynamic-import"],
    ["chrome63", "console.log(import.meta.url);", "import-meta"],
    ["chrome69", "await self.ready; console.log(1);", "top-level-await"]
  ])("under the target %s, %s is named", async (target, code, feature) => {
    const root = enterProject({
      "index.html": MODULE,
      "src/main.js": code,
      "src/late.js": "console.log(1);"
    });
    expect(await page(target)(root, {})).toContain(`("${feature}")`);
    expect(await namedByCheck(root, "out", "--targets", target.replace(/\d/, " $&"))).toContain(
      feature
    );
  });

  test("a polyfill above an inline script ends its line", async () => {
    const inline = "<script>Promise.any([1]);</script>";
    const root = enterProject({ "index.html": inline + MODULE, "src/main.js": "console.log(1);" });
    expect(await page("chrome80")(root, {})).toContain("<script src> above every inline script");
    const stdin = { contents: 'import "core-js/actual/promise/any"', resolveDir: REPO };
    buildSync({
      stdin,
      bundle: true,
      target: "es5",
      outfile: path.join(root, "public/polyfills.js")
    });
    writeFiles(root, { "index.html": `<script src="/polyfills.js"></script>${inline}${MODULE}` });
    expect(await page("chrome80")(root, {})).toBe("");
    expect(readFileSync("out/index.html", "utf8")).toContain(inline);
  });
});
