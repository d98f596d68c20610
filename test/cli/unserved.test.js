import { describe, expect, test } from "vitest";
import { cli, namedByCheck } from "../support/check.js";
import { createProject } from "../support/project.js";
import { REPO } from "../support/realm.js";

const projectWith = (targets, files) => createProject({ ".browserslistrc": targets, ...files });
const named = (targets, code, ...flags) =>
  namedByCheck(projectWith(targets, { "out/main.js": code }), "out", ...flags);

test.each([
  ["safari 14", "Object.hasOwn(a, b)", ["Object.hasOwn"]],
  ["safari 14", "var o = Object; o.hasOwn(a, b)", ["Object.hasOwn"]],
  ["safari 14", "const { fromAsync } = Array; fromAsync(a)", ["Array.fromAsync"]],
  [
    "safari 15",
    "list.toSorted(); list.findLast(f)",
    ["Array.prototype.findLast", "Array.prototype.toSorted"]
  ],
  ["safari 14", "structuredClone(v); new WeakRef(v)", ["WeakRef", "structuredClone"]],
  ["safari 14", "window.structuredClone(v)", ["structuredClone"]],
  ["safari 14", "new Intl.Segmenter(); URL.canParse(a)", ["Intl.Segmenter", "URL.canParse"]],
  [
    "safari 14",
    "export const copy = (a) => structuredClone(a); try { copy(1); } catch {}",
    ["structuredClone"]
  ],
  ["node 12", "new AbortController()", ["AbortController"]],
  ["safari 16.3", "/(?<=a)b/", ["lookbehind"]],
  ["safari 16.3", 'new RegExp("(?<!a)b")', ["lookbehind"]],
  ["safari 16.3", 'const source = "(?<!a)b"; RegExp(source, "g")', ["lookbehind"]],
  ["safari 11", "/(?<a>b)/; /\\p{L}/u; /./s", ["flag-s", "named-groups", "unicode-properties"]],
  ["safari 14", '/(?i:a)/; new RegExp(a, "d"); /[a]/v', ["flag-d", "flag-v", "modifiers"]],
  ["safari 15", 'if (typeof WeakRef === "function") structuredClone(a)', ["structuredClone"]]
])("for %s, %s is named", (targets, code, expected) => {
  expect(named(targets, code)).toEqual(expected);
});

test.each([
  'typeof WeakRef === "function" ? new WeakRef(a) : a',
  'const has = typeof WeakRef !== "undefined"; export default (a) => has && new WeakRef(a)',
  'function f(a) { if (typeof WeakRef === "undefined") return a; return new WeakRef(a); }',
  "export function weak(a) { return new WeakRef(a); } export default self.WeakRef ? weak : keep",
  "try { structuredClone(a); } catch {}",
  "Object.hasOwn ||= f; Object.hasOwn(a, b)",
  'Object.defineProperty(Object, "hasOwn", { value }); Object.hasOwn(a, b)',
  "export default (WeakRef) => new WeakRef(a)",
  'log("(?<=a)", /[(?<=]/, /\\p{L}/)',
  'log(typeof Array.fromAsync, "" + Array.fromAsync, a === Object.hasOwn)',
  "query.find(f); set.union(x); items.keys()",
  "// string-ponyfills-ignore\nstructuredClone(a)"
])("%s is not named", (code) => {
  expect(named("safari 14", `${code};\nnew Intl.Segmenter();`)).toEqual(["Intl.Segmenter"]);
});

test("nothing is named that the targets have, that is excluded or served, or with no targets", () => {
  expect(named("safari 16.4", "/(?<=a)b/")).toEqual([]);
  expect(named("safari 14", "structuredClone(a)", "--exclude", "structuredClone")).toEqual([]);
  expect(named("safari 14", "Object.hasOwn(a, b)", "--beyond-strings")).toEqual([]);
  expect(namedByCheck(createProject({ "out/a.js": "new Map()" }))).toEqual([]);
});

test("our own ponyfills give nothing to name", () => {
  const flags = ["--targets", "ie 11"];
  expect(namedByCheck(REPO, "dist/cjs/polyfills", ...flags)).toEqual([]);
});

describe("--strict", () => {
  test.each([
    [{ "out/a.js": "structuredClone(a)" }, 1],
    [{ "out/a.js": 's[left ? "at" : "replaceAll"](a)' }, 1],
    [{ "out/a.js": "a", "out/b.coffee": "a.at 0" }, 1],
    [{ "out/a.js": "a", "out/b.svg": "<svg onload='a.at(0)'/>" }, 1],
    [{ "out/a.js": "a", "out/b.svg": "<svg/>", "out/c.png": "", "out/d.css": "a {}" }, 0]
  ])("%j exits with %i, and with 0 without the flag", (files, status) => {
    const root = projectWith("safari 13", files);
    expect(cli(root, "check", "out").status).toBe(0);
    expect(cli(root, "check", "out", "--strict").status).toBe(status);
  });
});

test("--json and --format github have what is unserved, and no raw escape character", () => {
  const root = projectWith("safari 14", { "out/a\x1b[2J.js": "\n  Object.hasOwn(a, b)" });
  expect(JSON.parse(cli(root, "check", "out", "--json").stdout).unserved).toMatchObject([
    { feature: "Object.hasOwn", browsers: ["safari 14"], line: 2, fix: "beyondStrings" }
  ]);
  const { stdout } = cli(root, "check", "out", "--format", "github");
  expect(stdout).toMatch(/^::warning file=out\/a.*line=2.*Object\.hasOwn/);
  expect(stdout).not.toContain("\x1b");
});

test("many findings get an overview and a few frames, or all with --all", () => {
  const root = projectWith("safari 13", { "out/a.js": "a.at(0);\n".repeat(60) });
  const frames = ({ stdout }) => stdout.match(/needs a guard/g).length;
  const result = cli(root, "check", "out");
  expect(result.stdout).toMatch(/^File or package.*\nout\/a\.js +at +unguarded +60\n/);
  expect(result.stdout).toContain("but not syntax or the DOM");
  expect([frames(result), frames(cli(root, "check", "out", "--all"))]).toEqual([3, 60]);
  expect(result.stderr).toBe("");
});

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each([
  ["a.js", `var o = {};\n${lines(20_000, (n) => `o.k${n} = g(); o.k${n}.at(0);`)}`, 20_000],
  ["b.js", `var s;\n${lines(20_000, (n) => `s = g(${n}); s.at(0);`)}`, 20_000],
  ["c.html", `${"<div>".repeat(100_000)}<script>s.at(0)</script>`, 1]
])("the long file %s is read in full", (name, code, count) => {
  const { stdout } = cli(projectWith("safari 13", { [name]: code }), "check", name, "--json");
  expect(JSON.parse(stdout).findings).toHaveLength(count);
});
