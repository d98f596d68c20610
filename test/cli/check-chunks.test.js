// Shapes of chunks that a small real build does not give. Real builds are in test/hosts.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { check, CLEAN, cli } from "../support/check.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject } from "../support/project.js";
import { createRealm } from "../support/realm.js";

test.each([
  ["of the other type", "x = 'text'"],
  ["of either type", "x = []; x = read()"],
  ["added to", "x += []"],
  ["taken apart", "[x] = ['text']"],
  ["a parameter", "x = []", "function f(x)"],
  ["looped over", "for (x of ['text']);"]
])(
  "a call with the arrays' guard alone is doubtful if its variable is %s",
  async (_, assignment, head) => {
    const root = createProject({
      ".browserslistrc": "ie 11",
      "out/main.js": `import guard from "string-ponyfills/guards/array-includes";
      ${head ?? "var x;"} { guard.ponyfillArray(x).includes(1); ${assignment}; }`
    });
    const { findings, doubtful } = await check(root);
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
])("a call on a result is a finding, though the argument names %s", async (_, code) => {
  const root = createProject({ ".browserslistrc": "ie 11", "out/main.js": code });
  expect(await check(root)).toMatchObject({
    ...CLEAN,
    status: 1,
    findings: [{ method: "padEnd" }]
  });
});

test.each([
  'import { once } from "lodash"; var title = once(() => document.title);',
  "var lazy = (make) => () => make(document), title = lazy((page) => page.title);"
])("a wrapped function is no CommonJS module: %s", async (code) => {
  const root = createProject({
    ".browserslistrc": "ie 11",
    "out/main.js": `${code} title().padEnd(2);`
  });
  expect(await check(root)).toMatchObject({
    ...CLEAN,
    status: 1,
    findings: [{ method: "padEnd" }]
  });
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
])("text that is made from an object is no object: %s", async (code) => {
  const root = createProject({ ".browserslistrc": "ie 11", "out/main.js": code });
  expect(await check(root)).toMatchObject({
    ...CLEAN,
    status: 1,
    findings: [{ method: "padEnd" }]
  });
});

test.each([
  "var kit = { text: { padEnd(x) {} } }; kit.text.padEnd(2);",
  "var kit; init(() => { kit = { ...base }; }); export default () => kit.padEnd(2);",
  'push([0, 1, (c) => { c.s(["padEnd", 0, (x) => x], 7); c.i(7).padEnd(2); }]);',
  "push([[1], [(m) => { m.exports = { padEnd, trim }; }, (m, e, r) => r(0).padEnd(2)]]);",
  "class List { padEnd(n) {} show() { return this.padEnd(2); } }"
])("an object's or a module's own method passes: %s", async (code) => {
  expect(await check(createProject({ ".browserslistrc": "ie 11", "out/main.js": code }))).toEqual(
    CLEAN
  );
});

test.each([
  "push([[1], [(m) => { m.exports = { ...all }; }, (m, e, r) => r(0).padEnd(2)]]);",
  "push([[1], [(m, e) => { for (var k in all) e[k] = all[k]; }, (m, e, r) => r(0).padEnd(2)]]);",
  "push([0, 1, (c, m, e) => { for (var k in all) e[k] = all[k]; }, 2, (c) => c.i(1).padEnd(2)]);"
])("an export that cannot be looked at is doubtful: %s", async (code) => {
  const root = createProject({ ".browserslistrc": "ie 11", "out/main.js": code });
  expect(await check(root)).toMatchObject({ ...CLEAN, doubtful: [{ method: "padEnd" }] });
});

test.each([
  [
    "through a table of modules",
    "chunks.push([[1], { 9: (m, e, r) => r(1).A.ponyfill(x).padEnd(2) }]);"
  ],
  ["from a chunk that is missing", 'import { a } from "./gone.js"; a.ponyfill(x).padEnd(2);'],
  ["through a temporary", "var t; (t = a.ponyfill(x)).padEnd.apply(t, all);"]
])("a marked call passes, though its guard comes %s", async (_, code) => {
  expect(await check(createProject({ ".browserslistrc": "ie 11", "out/main.js": code }))).toEqual(
    CLEAN
  );
});

test("beside marked calls, a call on another function's result is a finding", async () => {
  const root = createProject({
    ".browserslistrc": "ie 11",
    "out/main.js": `import guard from "string-ponyfills/guards/pad-end";
      guard.ponyfill(x).padEnd(2);
      format(x).padEnd(2);`
  });
  expect(await check(root)).toMatchObject({ ...CLEAN, status: 1, findings: [{ line: 3 }] });
});

const withGuards = (code) =>
  createProject({
    ".browserslistrc": "ie 11",
    "out/main.js": `var ofString = require("string-ponyfills/guards/at"), ofArray = require("string-ponyfills/guards/array-at"),
      all = require("string-ponyfills/guards/replace-all"); ${code}`
  });

test.each(["[...list].at(-1)", "const stack = []; stack.at(-1)", "ofString.ponyfill([1]).at(0)"])(
  "an evident array without its guard is a finding: %s",
  async (code) => {
    expect(await check(withGuards(code))).toMatchObject({
      ...CLEAN,
      status: 1,
      findings: [{ method: "at" }]
    });
  }
);

test.each([
  'ofString.ponyfill(all.ponyfill(String(x)).replaceAll("a", "b")).at(1)',
  "var kinds = []; ofArray.ponyfillArray(kinds).at(1)",
  "ofArray.ponyfillArray(_toConsumableArray(list)).at(-1)"
])("one guard is enough where the source was certain of the type: %s", async (code) => {
  expect(await check(withGuards(code))).toEqual(CLEAN);
});

test("rewrite guards a call that check only takes for an object's own", async () => {
  const root = createProject({
    ".browserslistrc": "ie 11",
    "out/main.js":
      "var kit = { text: { padEnd() {} } }; set(kit); exports.text = kit.text.padEnd(2);"
  });
  expect(await check(root)).toEqual(CLEAN);
  cli(root, "rewrite", "out", "--out-dir", "mended", "--helpers", "inline");
  const realm = createRealm(`${DELETE_NATIVES} var set = (kit) => { kit.text = "a"; };`);
  expect(realm.run(readFileSync(path.join(root, "mended/main.js"), "utf8")).text).toBe("a ");
});

test.each([
  ["(t = at.ponyfill(all.ponyfillArray(x))) == null || (t = t.at(0)) == null ? void 0 : t.id", 0],
  ["(t = at.ponyfill(all.ponyfillArray(x))) == null || (t = t.id) == null ? void 0 : t.at(0)", 1]
])("a lowered chain with one variable, %s, has %i doubts", async (chain, count) => {
  const root = createProject({
    ".browserslistrc": "firefox 68",
    "out/main.js": `var t; run(${chain});`
  });
  expect((await check(root)).doubtful).toHaveLength(count);
});
