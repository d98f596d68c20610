import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { createRealm } from "../support/realm.js";
import { importedGuards } from "../support/rewriters.js";
import { rewriteWithSwc, runSwc } from "../support/swc-plugin.js";

const IE = { targets: "ie 11" };
const COMMON_JS = { module: { type: "commonjs" } };

test.each([
  [true, "exports.last = String(12).at(-1)", /^var _\w+ = require/],
  ["unknown", "exports.last = String(12).at(-1)", /^var _\w+ = require/],
  [false, '"use strict"; exports.last = String(12).at(-1)', /^"use strict";\nvar _\w+ = require/],
  ["unknown", "this.last = String(12).at(-1)", /^function _stringPonyfills_/],
  [true, "function require() {} exports.last = String(12).at(-1)", /^function _stringPonyfills_/]
])("with isModule %j, %j loads its guards as in the other hosts", (isModule, source, start) => {
  const { code } = runSwc(source, IE, { isModule });
  expect(code).toMatch(start);
  const wrapped = `(function () {${code}}).call(exports)`;
  expect(createRealm(DELETE_NATIVES).run(wrapped).last).toBe("2");
});

describe.each([true, false])("with runPluginFirst %j", (runPluginFirst) => {
  const options = { filename: "a.ts", runPluginFirst };

  test("TypeScript runs without the natives", () => {
    const source = `import type { Row } from "./row";
      enum Side { Left = "l".padStart(2).length }
      class Label { constructor(public text: string = " a".trim()) {} last = (row?: Row) => row?.id!.at(-1); }
      const composed = (text: string) => text.normalize() + (text as string).repeat(0);
      export default [Side.Left, new Label().text, new Label().last({ id: "xy" }), composed("e\\u0301")].join();`;
    const { code } = runSwc(source, IE, { ...options, ...COMMON_JS });
    expect(createRealm(DELETE_NATIVES).run(code).default).toBe("2,a,y,é");
  });

  test("an ignore comment holds", () => {
    const source = "// string-ponyfills-ignore\nconst a: string = x.at(0);\nx.trim();";
    expect(importedGuards(rewriteWithSwc(source, options).code)).toEqual(["trim"]);
  });

  test("a receiver that is typed as an array is guarded", () => {
    const [site] = rewriteWithSwc("(list: number[]) => list.at(0)", options).sites;
    expect(site.action).toBe("guarded");
  });
});

test("a file's own names are kept apart from the plugin's", () => {
  const source = `const _at = "a", _chain = { b: "bc" };
    export default ((_trim) => _at + _chain?.b.at(-1).trim() + _trim)("d");`;
  expect(createRealm(DELETE_NATIVES).run(runSwc(source, IE, COMMON_JS).code).default).toBe("acd");
});

test.each([{}, COMMON_JS])("a licence stays first under %j", (options) => {
  const { code } = runSwc("/*! Licence */\n// @ts-ignore\nexport default x.at(0);", IE, options);
  expect(code).toMatch(/^\/\*! Licence \*\//);
  expect(code.match(/Licence/g)).toHaveLength(1);
});

describe("depth", () => {
  const sumOf = (terms) => `1${" + 1".repeat(terms - 1)}`;

  test("a sum of 2,000 terms is rewritten", () => {
    const { code } = runSwc(`module.exports = String(${sumOf(2000)}).at(0)`, IE);
    expect(createRealm(DELETE_NATIVES).run(code)).toBe("2");
  });

  test("a file with no site may be deeper", () => {
    expect(createRealm().run(runSwc(`module.exports = ${sumOf(5000)}`, IE).code)).toBe(5000);
    const served = `module.exports = String(${sumOf(5000)}).trim()`;
    expect(createRealm().run(runSwc(served, { targets: "chrome 120" }).code)).toBe("5000");
  });

  // Each has its site at the deepest point, which takes the most stack.
  describe.each([
    ["a sum", (count) => `x.at(0)${" + a".repeat(count)}`, 2150, 2250],
    ["assignments", (count) => `${"a = ".repeat(count)}x.at(0)`, 2150, 2250],
    ["conditions", (count) => `${"a ? b : ".repeat(count)}x.at(0)`, 2150, 2250],
    ["chained calls", (count) => `x${".trimEnd()".repeat(count)}`, 1050, 1150],
    ["else if", (count) => `${"if (a) b; else ".repeat(count)}x.at(0)`, 1050, 1150],
    ["calls within calls", (count) => `${"f(".repeat(count)}x.at(0)${")".repeat(count)}`, 240, 260]
  ])("%s", (_, make, within, past) => {
    test(`${within} are rewritten`, () => {
      expect(runSwc(make(within), IE).code).toContain(".ponyfill(");
    });

    test(`${past} get an error that names the other way`, () => {
      expect(() => runSwc(make(past), IE)).toThrow(/too deeply.*string-ponyfills\/swc/);
    });
  });
});

test.each([
  [{ absoluteImports: true }, /"absoluteImports".*"inline".*swcPlugin/],
  [{ files: { exclude: /node_modules/ } }, /no regular expression.*swcPlugin/],
  [{ files: { include: "@(src|lib)/**" } }, /no group.*swcPlugin/],
  [{ configPath: "..", targets: undefined }, /configPath names.*swcPlugin/],
  [{ extensions: { shout: "../shout.js" } }, /"shout" is outside.*swcPlugin/],
  [
    { targets: "extends browserslist-config-acme" },
    /"extends browserslist-config-acme".*swcPlugin/
  ],
  [{ targets: "> 5% in my stats" }, /in my stats.*swcPlugin/],
  [{ include: "at" }, /must be a list of method names .*, not 'at'/],
  [{ debug: { on: [1] } }, "must be true or false, not { on: [ 1 ] }."]
])("%o is refused with what to write instead", (options, message) => {
  expect(() => runSwc("x.at(0)", { ...IE, ...options })).toThrow(message);
});
