import { buildSync } from "esbuild";
import { missingMethods } from "string-ponyfills";
import { describe, expect, test } from "vitest";
import { PROGRAMS, scriptOf } from "../support/beyond-strings.js";
import { DELETE_BEYOND_STRINGS } from "../support/natives.js";
import { createRealm, REPO } from "../support/realm.js";
import { allImportedGuards, eachRewriter, rewriters } from "../support/rewriters.js";

const ON = { beyondStrings: true };

describe.each(eachRewriter)("%s", (_, rewrite) => {
  const guardsIn = (source, options = ON) => allImportedGuards(rewrite(source, options).code);

  test("serves none of them by default", () => {
    expect(rewrite(scriptOf(PROGRAMS)).sites).toEqual([]);
  });

  test("finds the sites that the others find, and none in its own output", () => {
    const { code, sites } = rewrite(scriptOf(PROGRAMS), ON);
    expect(sites).toEqual(rewriters.text(scriptOf(PROGRAMS), ON).sites);
    expect(rewrite(code, ON).sites).toEqual([]);
  });

  test.each([
    "function f(Object, queueMicrotask) { Object.hasOwn(a, b); queueMicrotask(f) }",
    'import { Map } from "immutable"; Map.groupBy(a, b)',
    "x.values(); x.entries(); x.groupBy(f); x.hasOwn(a); x.escape(a); x.queueMicrotask(f); x.globalThis",
    "x = { globalThis: 1, queueMicrotask() {} }; globalThis: for (;;) break globalThis",
    "if (!Object.hasOwn || typeof Promise.try != 'function' || ![].flat || !window.queueMicrotask);",
    "x = typeof globalThis === 'object' ? globalThis : self",
    "x = typeof globalThis > 'u' ? self : globalThis; 'undefined' != typeof globalThis && f(globalThis)",
    "if (a && typeof queueMicrotask == 'function') f(() => queueMicrotask(g))",
    "x = Object.hasOwn ? Object.hasOwn(a, b) : 0; y = Object.values == null || Object.values(a)",
    "if (!Object.hasOwn) Object.hasOwn = f; Object.hasOwn(a, b)",
    "Object.defineProperty(Array.prototype, 'flat', { value: [].flat || f }); [].flat()",
    "if (typeof globalThis == 'undefined') window.globalThis = window; f(globalThis)",
    "if (typeof queueMicrotask == 'undefined') queueMicrotask = f; queueMicrotask(g)"
  ])("leaves %j", (source) => {
    expect(guardsIn(source)).toEqual([]);
  });

  test.each([
    ["x = typeof globalThis === 'undefined' ? globalThis : 0", "global-this"],
    ["if (a || typeof globalThis == 'object') f(globalThis)", "global-this"],
    ["if (Object.hasOwn !== null) Object.hasOwn(a, b)", "object-has-own"],
    ["if (Object.values) Object.entries(a)", "object-entries"],
    ["x = queueMicrotask || f", "queue-microtask"],
    ["(function (root) { root.queueMicrotask(f) })(self)", "queue-microtask"]
  ])("a test that proves nothing leaves the guard in %j", (source, slug) => {
    expect(guardsIn(source)).toEqual([slug]);
  });

  test("toSorted takes no item from the prototype of a list without holes", () => {
    const { code } = rewrite("module.exports = [4, 1, 3, 2].toSorted().join();", ON);
    const realm = createRealm(`${DELETE_BEYOND_STRINGS}; Array.prototype[2] = 0;`);
    expect(realm.run(code)).toBe("1,2,3,4");
  });

  test("a type is no use of a global", () => {
    const source = `let a: typeof globalThis, b: globalThis.Date; interface C extends globalThis.Date {}
      class D implements globalThis.Date {} type E = ReturnType<typeof queueMicrotask>;
      declare const queueMicrotask: (f: () => void) => void; queueMicrotask(f);`;
    const { sites } = rewrite(source, { ...ON, filename: "input.ts" });
    expect(sites).toMatchObject([{ method: "queueMicrotask", line: 3 }]);
  });

  test("include and exclude take full names", () => {
    const source =
      "Object.hasOwn(a, b); Object.groupBy(a, b); Map.groupBy(a, b); x.flat(); x.at(0)";
    const include = ["Object.hasOwn", "Map.groupBy"];
    expect(guardsIn(source, { targets: "chrome 130", include })).toEqual([
      "map-group-by",
      "object-has-own"
    ]);
    const exclude = [...include, "Array.prototype.flat", "Array.prototype.at"];
    expect(guardsIn(source, { ...ON, exclude })).toEqual(["at", "object-group-by"]);
  });

  test.each([
    ["hasOwn", "Object.hasOwn"],
    ["Array.flat", "Array.prototype.flat"],
    ["Object.hasOwm", "Object.hasOwn"]
  ])("%s gets a suggestion", (name, meant) => {
    expect(() => rewrite("x.at(0)", { include: [name] })).toThrow(`Did you mean "${meant}"?`);
  });

  test("only what the targets lack is served", () => {
    const source = "Object.values(a); Object.hasOwn(a, b); x.toSorted(); globalThis.a";
    expect(guardsIn(source, { ...ON, targets: "safari 15.4" })).toEqual(["array-to-sorted"]);
  });

  const bundle = (contents, define) =>
    buildSync({
      stdin: { contents, resolveDir: REPO },
      bundle: true,
      minify: true,
      write: false,
      define
    }).outputFiles[0].text;

  test("nothing ships for what is unused", () => {
    const { code } = rewrite(
      "const root = globalThis, all = Object.values({ a: 1 }); export {};",
      ON
    );
    expect(bundle(code).length).toBeLessThan(60);
  });

  test("a later define still replaces what is read from globalThis", () => {
    const { code } = rewrite(
      `seen = [globalThis.__DEV__, globalThis.process.env.MODE.length, globalThis?.__DEV__,
        globalThis.process?.env?.MODE, globalThis.NONE?.a.b()]; export {};`,
      ON
    );
    const realm = createRealm("var seen;");
    realm.evaluate(
      bundle(code, { "globalThis.__DEV__": "false", "globalThis.process.env.MODE": '"ab"' })
    );
    expect([...realm.evaluate("seen")]).toEqual([false, 2, false, "ab", undefined]);
  });

  test("inline helpers find the global object in a file that has its own self", () => {
    const source = "var self = {}, global = 1; module.exports = globalThis.mark;";
    const { code } = rewrite(source, { ...ON, helpers: "inline" });
    expect(
      createRealm(`${DELETE_BEYOND_STRINGS} var window = this, mark = 7;`).run(
        `"use strict"; ${code}`
      )
    ).toBe(7);
  });
});

test("missingMethods knows them under the option", () => {
  expect(missingMethods("node 20")).toEqual([]);
  expect(missingMethods("node 20", ON)).toEqual([
    "Object.groupBy",
    "Promise.try",
    "Promise.withResolvers",
    "Map.groupBy",
    "RegExp.escape",
    "URL.parse"
  ]);
});
