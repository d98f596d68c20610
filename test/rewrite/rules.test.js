import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { createRealm, REPO } from "../support/realm.js";
import { allImportedGuards, eachRewriter, importedGuards } from "../support/rewriters.js";

describe.each(eachRewriter)("%s", (kind, rewrite) => {
  const guardsIn = (source, options) => importedGuards(rewrite(source, options).code);

  test.each([
    "x.trim; x.repeat = 1; x[trim]()",
    "String.prototype.trim = f; delete String.raw; String.prototype.at++",
    "[String.prototype.trim, ...String.raw] = x; ({ a: String.raw = 1 } = x); for (String.raw in x);",
    "new String.raw(); String.trim(x); x.fromCodePoint(65); x.raw`a`",
    "{ const String = { raw }; String.raw`a` }",
    "x = function String() { String.raw`a` }; y = class String { a = String.raw`a` }",
    "if (String.raw); while (''.at); x = String.raw ? 1 : 2; y = !!self.String.raw && ''.trim",
    "'function' == typeof String.raw; switch (typeof ''.at) {} Boolean(''.at); ''.at != null",
    "/a/.includes(); (() => {}).at(); ({}).trim(); (1).at(); export function f() {} f.repeat()",
    "export let a = [], b = a; var c = {}; a = {}; b.padEnd(1); c.trim()",
    "if (![].includes || !Array.prototype.at); typeof Uint8Array.prototype.at == 'function'",
    "x.normalize('a/b'); x.normalize(1); [].normalize('NFC')",
    "// string-ponyfills-ignore-file\nx.trim()",
    "x.trim();\n/* string-ponyfills-ignore-file */",
    "// string-ponyfills-ignore\nif (x.at(0)) { x.trim() } else x.repeat(2)",
    "f(\n// string-ponyfills-ignore\n() => x.at(0))",
    "class A {\n/* string-ponyfills-ignore */ f() { x.at(0) } }",
    "// string-ponyfills-ignore\n// More.\nexport const a = x.at(0), b = x.trim()"
  ])("leaves %j", (source) => {
    expect(guardsIn(source)).toEqual([]);
  });

  test.each([
    ["x = window.String.raw; y = self['String'].prototype.at", ["at", "raw"]],
    ["f(typeof ''.at); const s = `${x}`; if (s.trim);", ["at", "trim"]],
    ["(x + '').normalize(); String(x).normalize(form)", ["normalize"]],
    ["const decode = o.decode ?? String.fromCodePoint", ["from-code-point"]],
    ["var filter = null; function f(x) { return filter.startsWith(x); }", ["starts-with"]],
    ["var list = []; function f(x) { return list.trim(); }", ["trim"]],
    ["(function (S) { S.fromCodePoint(65); })(String)", ["from-code-point"]],
    ["function f(String, root) { String.raw`a`; g(root.String.prototype.at) }", ["at", "raw"]],
    ["const { prototype } = String; f(prototype.at)", ["at"]],
    ["const { String: { prototype: p } } = root, { trim } = p", ["trim"]],
    ["let S; S = String; S.fromCodePoint(65)", ["from-code-point"]],
    ["const form = 'NFD'; x.normalize(form)", ["normalize"]],
    ["x.normalize(`NFKC`)", ["normalize"]],
    ["x && String.prototype.trim.call(x)", ["trim"]],
    ["// string-ponyfills-ignore\nx.at(0); x.trim()", ["trim"]],
    ["// string-ponyfills-ignored\nx.at(0); y = '// string-ponyfills-ignore-file'", ["at"]],
    ["{ a;\n// string-ponyfills-ignore\n} x.at(0)", ["at"]],
    ["x\n  . // why\n  trim()", ["trim"]]
  ])("guards %j", (source, slugs) => {
    expect(guardsIn(source)).toEqual(slugs);
  });

  test.each([
    ['s[left ? "padStart" : "padEnd"](4)', ["padStart", "padEnd"]],
    ['const name = "at"; function f(s) { return s[name](0) }', ["at"]],
    ["class A extends String { last() { return super.at(-1) } }", ["at"]],
    ["function f(S) { S.fromCodePoint(65) }", ["fromCodePoint"]],
    ["const { prototype: { trim } } = String", ["trim"]]
  ])("reports %j", (source, methods) => {
    const { sites } = rewrite(`x.trim(); ${source}`);
    expect(sites.slice(1)).toMatchObject(methods.map((method) => ({ method, action: "doubtful" })));
  });

  test.each([
    ["[1].at(0)", ["array-at"]],
    ["export const f = (...all) => all.includes(1)", ["array-includes"]],
    ["export let a = [], b; b = c ? a : [2]; b.at(0)", ["array-at"]],
    ["`${x}`.trim().at(0); (a + b).at(0); String(x).replace(/a/, f).at(0)", ["at", "trim"]],
    ["export let a = []; a = ''; a.at(0)", ["array-at", "at"]],
    ["var a = []; a.at(0)", ["array-at", "at"]]
  ])("certainty alone narrows the guards of %j", (source, slugs) => {
    expect(allImportedGuards(rewrite(source).code)).toEqual(slugs);
  });

  test.each(['s["\\164rim"]()', 's["tri\\m"]()', 's["tr\\\nim"]()', 's["\\x74r\\i\\155"]()'])(
    "guards a name that is spelled with escapes: %j",
    (source) => {
      expect(guardsIn(source, { sourceType: "script", helpers: "import" })).toEqual(["trim"]);
    }
  );

  test("an ambient declaration removes no guard, and hides no global", () => {
    const source = "declare const list: string[], String: any; list.includes(''); String.raw`a`";
    expect(guardsIn(source, { filename: "input.ts" })).toEqual(["includes", "raw"]);
  });

  test("an ignore comment at the top stays with its statement", () => {
    const { code } = rewrite("// string-ponyfills-ignore\nx.at(0);\nx.trim();");
    expect(code).toMatch(/^import .*\n+\/\/ string-ponyfills-ignore\nx\.at/);
  });

  test.each([
    ["input.js", "x.at(0)", "import"],
    ["input.js", "module.exports = (s) => s.startsWith('#')", "require"],
    ["input.js", "require('a').at(0)", "require"],
    ["input.js", "define(function () { return x.at(0) })", "require"],
    ["input.js", "this.first = x.at(0)", "require"],
    ["input.js", "export {}; require('a').at(0)", "import"],
    [
      "input.js",
      "x.module.at(0); (function (exports) { exports.a = this })({ require: 1 })",
      "import"
    ],
    ["input.js", "await x.at(0); typeof module", "import"],
    ["input.cjs", "x.at(0)", "require"],
    ["input.mjs", "typeof module; x.at(0)", "import"],
    ["input.ts", "import a = require('a'); export = a.at(0)", "require"]
  ])("%s with %j uses %s", (filename, source, format) => {
    const { code } = rewrite(source, { filename, arrays: false });
    expect(code).toMatch(
      format === "import"
        ? /^import _\w+ from/
        : /^(\/\/ @ts-ignore\n)?var _\w+(: \S+)? = require\(/
    );
  });

  test.each([
    "node_modules/core-js/modules/a.js",
    "node_modules/.pnpm/core-js-pure@3/node_modules/core-js-pure/a.js",
    "node_modules/string-ponyfills/dist/esm/polyfills/at.js",
    // Wasm does not know where a linked package is.
    ...(kind === "swc" ? [] : [path.join(REPO, "dist/cjs/polyfills/at.js")])
  ])("leaves the runtime in %s", (filename) => {
    expect(guardsIn("x.at(0)", { filename })).toEqual([]);
  });

  test("reports each site, with what was done and for whom", () => {
    const source =
      "x.at(0);\n  v.normalize(); [].includes(1);\n// string-ponyfills-ignore\nx.trim();";
    const browsers = ["ie 11"];
    expect(rewrite(source, { targets: "ie 11, chrome 80", arrays: false }).sites).toEqual([
      { method: "at", action: "guarded", line: 1, column: 3, browsers: ["chrome 80", "ie 11"] },
      {
        method: "normalize",
        action: "doubtful",
        line: 2,
        column: 5,
        browsers,
        reason: expect.stringContaining("always")
      },
      {
        method: "includes",
        action: "doubtful",
        line: 2,
        column: 21,
        browsers,
        reason: expect.stringContaining("arrays")
      },
      { method: "trim", action: "ignored", line: 4, column: 3, browsers }
    ]);
  });

  test("leaves and reports a destructuring whose value would leak the stand-in", () => {
    const { sites } = rewrite("x.at(0); y = { trim } = String.prototype;");
    expect(sites[1]).toMatchObject({ method: "trim", action: "doubtful" });
  });

  // Wasm prints past the console.
  test.skipIf(kind === "swc")("debug prints what was guarded and what was left", () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    rewrite("x.at(0); v.normalize();", { debug: true, filename: "src/a.js" });
    const [[printed]] = log.mock.calls;
    log.mockRestore();
    expect(printed).toContain("at: guarded for ie 11\n    src/a.js:1:3");
    expect(printed).toMatch(/normalize: left, though needed .*\n {4}src\/a.js:1:12/);
  });

  test("the source map leads from a thrown error to the call", () => {
    const source = 'module.exports = 1;\nconst é = "😀";\n  é?.concat().trim(), "a".repeat(-1);';
    const { code, map } = rewrite(source);
    const frameOf = (program, engine) => {
      try {
        createRealm(engine).run(`\n${program}`);
      } catch ({ stack }) {
        const [, line, column] = /program\.js:(\d+):(\d+)/.exec(stack);
        return { line: line - 1, column: column - 1 };
      }
    };
    const original = frameOf(source, "");
    expect(original.line).toBe(3);
    for (const engine of ["", DELETE_NATIVES]) {
      expect(originalPositionFor(new TraceMap(map), frameOf(code, engine))).toMatchObject(original);
    }
  });
});
