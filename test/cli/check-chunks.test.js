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
  'push([0, 1, (c) => { c.s(["padEnd", 0, (x) => x], 7); c.i(7).padEnd(2); }]);',
  "push([[1], [(m) => { m.exports = { ...all }; }, (m, e, r) => r(0).padEnd(2)]]);"
])("an object's or a module's own method passes: %s", (code) => {
  expect(check(createProject({ ".browserslistrc": "ie 11", "out/main.js": code }))).toEqual(CLEAN);
});

test.each([
  "push([[1], [(m, e) => { for (var k in all) e[k] = all[k]; }, (m, e, r) => r(0).padEnd(2)]]);",
  "push([0, 1, (c, m, e) => { for (var k in all) e[k] = all[k]; }, 2, (c) => c.i(1).padEnd(2)]);"
])("an export that cannot be looked at is doubtful: %s", (code) => {
  const root = createProject({ ".browserslistrc": "ie 11", "out/main.js": code });
  expect(check(root)).toMatchObject({ ...CLEAN, doubtful: [{ method: "padEnd" }] });
});

const GUARD = '(m, e) => { e.A = require("string-ponyfills/guards/pad-end"); }';
const CALLER = "(m, e, r) => { e.pad = (x) => (0, r(1).A)(x).padEnd(2); }";
const checkChunks = (main, other) =>
  check(createProject({ ".browserslistrc": "ie 11", "out/main.js": main, "out/other.js": other }));

test.each([
  [
    "a comment before no id",
    `0: (m) => { f(a, /* b */ () => {}); }, 1: ${GUARD}, 2: (/* c */ d) => {}, 3: /* e */ f(g)`
  ],
  [
    "a quoted comma",
    `0:(m)=>{m.exports=f(",")},1:${GUARD.replace(/require\(.*\)/, "guard")},2:(m)=>{m.exports=":"}`
  ]
])("a module is found after %s", (_, modules) => {
  const other = `import guard from "string-ponyfills/guards/pad-end"; chunks.push([[2], {${modules}}]);`;
  expect(checkChunks(`chunks.push([[1], { 9: ${CALLER} }]);`, other)).toEqual(CLEAN);
});

// A dependency that was bundled before it was published has ids of its own.
const bundledWith = (modules) => `(m) => { m.exports = ((all) => all)([${modules}]); }`;
const UNRELATED = bundledWith("() => {}, (m, e) => { e.A = (x) => x; }");

test.each([
  ["in the caller's chunk", `8: ${UNRELATED}, 9: ${CALLER}`, `1: ${GUARD}`],
  ["in the guard's chunk", `9: ${CALLER}`, `1: ${GUARD}, 8: ${UNRELATED}`],
  ["beside the caller and the guard", `1: ${GUARD}, 8: ${UNRELATED}, 9: ${CALLER}`, ""],
  ["around them", `1: (m, e) => { e.A = (x) => x; }, 9: ${bundledWith(`${CALLER}, ${GUARD}`)}`, ""]
])("a guard is told from a module with the same id %s", (_, main, other) => {
  expect(checkChunks(`chunks.push([[1], {${main}}]);`, `chunks.push([[2], {${other}}]);`)).toEqual(
    CLEAN
  );
});

test("a bundled dependency's own module is not taken for the guard with its id", () => {
  const dependency = bundledWith(`${CALLER}, (m, e) => { e.A = (x) => x; }`);
  expect(checkChunks(`chunks.push([[1], { 1: ${GUARD}, 9: ${dependency} }]);`, "")).toMatchObject({
    ...CLEAN,
    status: 1,
    findings: [{ method: "padEnd" }]
  });
});

const withGuards = (code) =>
  createProject({
    ".browserslistrc": "ie 11",
    "out/main.js": `var ofString = require("string-ponyfills/guards/at"), ofArray = require("string-ponyfills/guards/array-at"),
      all = require("string-ponyfills/guards/replace-all"); ${code}`
  });

test.each(["[...list].at(-1)", "const stack = []; stack.at(-1)", "ofString([1]).at(0)"])(
  "an evident array without its guard is a finding: %s",
  (code) => {
    expect(check(withGuards(code))).toMatchObject({
      ...CLEAN,
      status: 1,
      findings: [{ method: "at" }]
    });
  }
);

test.each([
  'ofString(all(String(x)).replaceAll("a", "b")).at(1)',
  "var kinds = []; ofArray(kinds).at(1)",
  "ofArray(_toConsumableArray(list)).at(-1)"
])("one guard is enough where the source was certain of the type: %s", (code) => {
  expect(check(withGuards(code))).toEqual(CLEAN);
});

test("rewrite guards a call that check only takes for an object's own", () => {
  const root = createProject({
    ".browserslistrc": "ie 11",
    "out/main.js":
      "var kit = { text: { padEnd() {} } }; set(kit); exports.text = kit.text.padEnd(2);"
  });
  expect(check(root)).toEqual(CLEAN);
  cli(root, "rewrite", "out", "--out-dir", "mended", "--helpers", "inline");
  const realm = createRealm(`${DELETE_NATIVES} var set = (kit) => { kit.text = "a"; };`);
  expect(realm.run(readFileSync(path.join(root, "mended/main.js"), "utf8")).text).toBe("a ");
});
