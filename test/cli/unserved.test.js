import { describe, expect, test } from "vitest";
import { bundle, programCalling } from "../../scripts/size/bundle.js";
import { ALL_BUT_NORMALIZE } from "../../scripts/size/methods.js";
import { check, CLEAN, cli, namedByCheck } from "../support/check.js";
import { byEffort } from "../support/effort.js";
import { createProject } from "../support/project.js";
import { preset, rewriters, runBabel } from "../support/rewriters.js";

const projectWith = (targets, files) => createProject({ ".browserslistrc": targets, ...files });
const named = (targets, code, ...flags) =>
  namedByCheck(projectWith(targets, { "out/main.js": code }), "out", ...flags);

/** By targets: each program, and what is named in it. */
const NAMED = {
  "safari 14": {
    "Object.hasOwn(a, b)": ["Object.hasOwn"],
    "var o = Object; o.hasOwn(a, b)": ["Object.hasOwn"],
    "const { fromAsync } = Array; fromAsync(a)": ["Array.fromAsync"],
    "list.toSorted(); list.findLast(f)": ["Array.prototype.toSorted", "Array.prototype.findLast"],
    "new WeakRef(v); window.structuredClone(v)": ["WeakRef", "structuredClone"],
    "const { WeakRef: W } = window; new W(a)": ["WeakRef"],
    'new Worker(url, { name, type: "module" }); new Worker(url)': ["module-workers"],
    'if ("replace" in CSSStyleSheet.prototype) new CSSStyleSheet()': [],
    'class A { get can() { return "WeakRef" in self; } b() { if (this.can) new WeakRef(a); } }': [],
    "class A { get can() { return flag; } b() { if (this.can) new WeakRef(a); } }": ["WeakRef"],
    "text.matchAll(pattern).map(f)": ["Iterator.prototype.map"],
    "tools.matchAll(pattern, text).map(f)": [],
    "navigator.scheduling?.isInputPending ? navigator.scheduling.isInputPending() : 0": [],
    "const own = self.scheduler; own?.postTask ? own.postTask(f) : f()": [],
    "if (opts.useWeakRef) new WeakRef(a)": ["WeakRef"],
    "try { new WeakRef(a) } finally {}": ["WeakRef"],
    "new Intl.Segmenter(); URL.canParse(a)": ["Intl.Segmenter", "URL.canParse"],
    "export const copy = (a) => structuredClone(a); try { copy(1); } catch {}": ["structuredClone"],
    "rows.values().map(f).toArray()": ["Iterator.prototype.map", "Iterator.prototype.toArray"],
    "map.entries().filter(f)": ["Iterator.prototype.filter"],
    "function* all() {} const it = all(); it.take(1)": ["Iterator.prototype.take"],
    "state.tags.union(new Set(b))": ["Set.prototype.union"],
    "crypto.randomUUID()": ["Crypto.prototype.randomUUID"],
    "requestIdleCallback(f)": ["requestIdleCallback"],
    "signal.throwIfAborted()": ["AbortSignal.prototype.throwIfAborted"],
    "export default async () => { for await (a of response.body); }": [
      "ReadableStream.prototype.values"
    ],
    "class A { static {} }": ["static-blocks"],
    "await a": ["top-level-await"],
    "/(?<=a)b/": ["lookbehind"],
    'const source = "(?<!a)b"; RegExp(source, "g")': ["lookbehind"],
    '/(?i:a)/; new RegExp("a", "d"); /[a]/v': ["modifiers", "flag-d", "flag-v"],
    "function unused() { Object.hasOwn = f; } Object.hasOwn(a, b)": ["Object.hasOwn"],
    "Object.hasOwn(a, b); Object.hasOwn = f": ["Object.hasOwn"],

    'typeof WeakRef === "function" ? new WeakRef(a) : a': [],
    'const has = typeof WeakRef !== "undefined"; export default (a) => has && new WeakRef(a)': [],
    'export function f(a, w) { const has = computed(() => w && "WeakRef" in w); if (has.value) new WeakRef(a); }':
      [],
    'const has = useMemo(() => typeof WeakRef === "function"); has && new WeakRef(a)': [],
    'export function f(a, w) { const is = computed(() => "Blob" in w); if (is.value) new WeakRef(a); }':
      ["WeakRef"],
    'function f(a) { if (typeof WeakRef === "undefined") return a; return new WeakRef(a); }': [],
    "export function weak(a) { return new WeakRef(a); } export default self.WeakRef ? weak : keep":
      [],
    "try { structuredClone(a); } catch {}": [],
    "Object.hasOwn ||= f; Object.hasOwn(a, b)": [],
    'Object.defineProperty(Object, "hasOwn", { value }); Object.hasOwn(a, b)': [],
    "export default (WeakRef) => new WeakRef(a)": [],
    "log(/[(?<=]/, /\\p{L}/)": [],
    'log(typeof Array.fromAsync, "" + Array.fromAsync, a === Object.hasOwn)': [],
    "query.find(f); set.union(x); items.keys(); Object.values(a).map(f)": [],
    "var _ = { findLast() {} }; _.findLast(a, f)": [],
    "(window.requestIdleCallback || setTimeout)(f)": [],
    "// string-ponyfills-ignore\nstructuredClone(a)": []
  },
  "safari 13": {
    "const P = Promise; P.any(a)": ["Promise.any"],
    "new EventTarget(); a instanceof EventTarget": ["new EventTarget"],
    "a ??= b?.c": ["logical-assignment", "optional-chaining"]
  },
  "safari 15": {
    'if (typeof WeakRef === "function") structuredClone(a)': ["structuredClone"],
    "show(screen.orientation.type)": ["screen.orientation"],
    "window.navigator.wakeLock.request(); document.startViewTransition(f)": [
      "navigator.wakeLock",
      "document.startViewTransition"
    ],
    'if ("wakeLock" in navigator) navigator.wakeLock.request()': [],
    "log.add(screen.orientation, screen.orientation?.type)": []
  },
  "chrome 56": {
    "String.raw`(a)\\1`": ["template-escapes"],
    "String.raw`(a)\\d\\u0041`": [],
    'class R extends RegExp {}; new R("(?<a>.)")': ["named-groups"],
    'class R extends RegExp { constructor() { super("a.b", "s"); } }': ["flag-s"],
    'show(Symbol("a").description)': ["Symbol.prototype.description"],
    "show(job.description)": []
  },
  "safari 11": { "/(?<a>b)/; /\\p{L}/u; /./s": ["named-groups", "unicode-properties", "flag-s"] },
  "node 12": { "new AbortController(); document.title": ["AbortController"] },
  "node 18.20": { "AbortSignal.any(a); Iterator.from(a)": ["Iterator"] },
  "node 19.9": { "AbortSignal.any(a)": ["AbortSignal.any"] }
};

test.each(Object.entries(NAMED))("what is named for %s", (targets, expected) => {
  const programs = Object.keys(expected);
  const root = projectWith(
    targets,
    Object.fromEntries(programs.map((code, index) => [`out/${index}.js`, code]))
  );
  const { unserved, errors } = JSON.parse(cli(root, "check", "out", "--json").stdout);
  const namedIn = (index) =>
    unserved.filter(({ file }) => file === `out/${index}.js`).map(({ feature }) => feature);
  expect(errors).toEqual([]);
  expect(Object.fromEntries(programs.map((code, index) => [code, namedIn(index)]))).toEqual(
    expected
  );
});

test.each([
  ['log("(?<=a)")', []],
  ['log("(?<=a)"); export default (source) => new RegExp(source)', ["lookbehind"]],
  ['log("(?<=a)"); try { new RegExp(source); } catch {}', []],
  ["export default (name) => new RegExp(`\\\\p{${name}}`, 'u')", ["unicode-properties"]],
  ['function edit(source, flags) { return new RegExp(source, flags); } edit("a", "d")', ["flag-d"]],
  ['function edit(source, flags) { return new RegExp(source); } edit("a", "d")', []],
  ['new RegExp(source, "d")', ["flag-d"]],
  ["compile(source, { global: !0, hasIndices: !0 })", ["flag-d"]],
  ["/\\p{Script=Kawi}/u", ["unicode-15"]]
])("of a pattern that may travel, %s names %j", async (code, features) => {
  expect(await named("firefox 68", code)).toEqual(features);
});

const [SHIM, USE] = ["Object.hasOwn = f;", "Object.hasOwn(a, b);"];
const pageWith = (attribute) =>
  `<script ${attribute} src="/shim.js"></script><script src="/a.js"></script>`;

test.each([
  ["imported first", { "a.js": `import "./shim.js"; ${USE}` }, false],
  ["earlier on the page", { "a.html": pageWith(""), "a.js": USE }, false],
  [
    "before a later import",
    { "a.js": 'import "./shim.js"; import("./b.js");', "b.js": USE },
    false
  ],
  ["only for engines without modules", { "a.html": pageWith("nomodule"), "a.js": USE }, true],
  ["in another entry", { "a.js": USE }, true],
  [
    "on the page, not in the worker",
    { "a.js": 'import "./shim.js"; new Worker("./b.js");', "b.js": USE },
    true
  ],
  ["in the entry, after a shared chunk", { "a.js": `import "./b.js"; ${SHIM}`, "b.js": USE }, true]
])("a polyfill that is %s", async (_, files, isNamed) => {
  const root = projectWith("safari 14", { "shim.js": SHIM, ...files });
  expect(await namedByCheck(root, ".")).toEqual(isNamed ? ["Object.hasOwn"] : []);
});

test("nothing is named that the targets have, that is excluded or served, or with no targets", async () => {
  expect(await named("safari 16.4", "/(?<=a)b/")).toEqual([]);
  expect(await named("safari 14", "structuredClone(a)", "--exclude", "structuredClone")).toEqual(
    []
  );
  expect(await named("safari 14", "Object.hasOwn(a, b)", "--beyond-strings")).toEqual([]);
  expect(await namedByCheck(createProject({ "out/a.js": "new Map()" }))).toEqual([]);
});

test("our own helpers give nothing to name, also after preset-env", async () => {
  const lowering = {
    plugins: [],
    sourceType: "script",
    targets: "ie 11",
    presets: [preset("env")]
  };
  const source = programCalling(ALL_BUT_NORMALIZE).replace("export {};", "/(?<=a)/.test(1);");
  const { code } = rewriters.text(source, { helpers: "inline", targets: "ie 11, safari 14" });
  const root = projectWith("ie 11", { "out/a.js": bundle(runBabel(code, {}, lowering).code) });
  expect(await check(root)).toEqual(CLEAN);
  expect(await namedByCheck(root, "out", "--exclude", "lookbehind")).toEqual([]);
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

test("--all and the JSON show each excused use with its rule, and it fails nothing", () => {
  const root = projectWith("safari 14", { "out/a.js": "try {\n  new WeakRef(a);\n} catch (e) {}" });
  expect(JSON.parse(cli(root, "check", "out", "--json").stdout).excused).toEqual([
    {
      file: "out/a.js",
      feature: "WeakRef",
      browsers: ["safari 14"],
      line: 2,
      column: 7,
      rule: "caught"
    }
  ]);
  expect(cli(root, "check", "out", "--all", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Excused by the rule "caught".*\n {2}out\/a\.js:2:7 WeakRef\n/)
  });
  expect(cli(root, "check", "out").stdout).not.toContain("Excused");
});

test("rewrite over a folder that the plugin has built leaves nothing to name", async () => {
  const source =
    'self.a = [/(?<=a)b/, "(?<!c)"]; self.make = (text) => new RegExp(text); export {};';
  const built = bundle(rewriters.text(source, { targets: "safari 15" }).code, { target: "es2020" });
  const root = projectWith("safari 15", { "out/a.js": built });
  expect(await namedByCheck(root)).toEqual([]);
  cli(root, "rewrite", "out", "--out-dir", "out", "--overwrite", "--helpers", "inline");
  expect(await namedByCheck(root)).toEqual([]);
});

test("many findings get an overview and a few frames, or all with --all", () => {
  const root = projectWith("safari 13", { "out/a.js": "a.at(0);\n".repeat(60) });
  const frames = ({ stdout }) => stdout.match(/needs a guard/g).length;
  const result = cli(root, "check", "out");
  expect(result.stdout).toMatch(/^File or package.*\nout\/a\.js +at +unguarded +60\n/);
  expect(result.stdout).toContain("regular expressions and syntax");
  expect([frames(result), frames(cli(root, "check", "out", "--all"))]).toEqual([3, 60]);
  expect(result.stderr).toBe("");
});

const LINES = byEffort(8000, 20_000);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each([
  ["a.js", `var o = {};\n${lines(LINES, (n) => `o.k${n} = g(); o.k${n}.at(0);`)}`, LINES],
  ["b.js", `var s;\n${lines(LINES, (n) => `s = g(${n}); s.at(0);`)}`, LINES],
  ["c.html", `${"<div>".repeat(100_000)}<script>s.at(0)</script>`, 1]
])("the long file %s is read in full", (name, code, count) => {
  const { stdout } = cli(projectWith("safari 13", { [name]: code }), "check", name, "--json");
  expect(JSON.parse(stdout).findings).toHaveLength(count);
});

test.each([
  ["and_chr 120", "new SharedWorker(url)", ["SharedWorker"]],
  ["chrome 120", "new SharedWorker(url)", []],
  ["ios 17", "show(Notification.permission)", ["Notification"]],
  ["ie 11", 'function edit(s, f) { return new RegExp(s, f); } edit("a", "u");', ["flag-u"]]
])("for %s, %s gives %j", async (targets, code, names) => {
  expect(await named(targets, code)).toEqual(names);
});

describe("a script counts only for the targets that load it", () => {
  const FILES = {
    "out/index.html": `<script nomodule src="/old.js"></script><script nomodule>new WeakRef(a)</script>
      <script type="module" src="/new.js"></script>`,
    "out/old.js": "new Promise(f);",
    "out/new.js": 'import "./more.js";',
    "out/more.js": "Array.of(1); new FinalizationRegistry(f);"
  };

  test.each([
    ["firefox 78", ["FinalizationRegistry"]],
    ["ie 11", ["Promise", "WeakRef"]]
  ])("%s", async (targets, names) => {
    expect(await namedByCheck(projectWith(targets, FILES))).toEqual(names);
  });
});

test.each([
  ["self", []],
  ["{}", ["ResizeObserver"]]
])("an install on what a function has found, which is %s, leaves %j", async (found, names) => {
  const code = `var root = (function () { if (typeof self !== "undefined") return ${found}; })();
    root.ResizeObserver = Mine; new ResizeObserver(f);`;
  expect(await named("chrome 56", code)).toEqual(names);
});

test("a mistyped section of the browserslist config is told, with those that there are", () => {
  const root = projectWith("[production]\nchrome 130\n[legacy]\nsafari 12", { "a.js": "" });
  const warningFor = (name) => cli(root, "check", "a.js", "--browserslist-env", name).stderr;
  expect(warningFor("legcy")).toMatch(/no section "legcy".*: production, legacy\./);
  expect(warningFor("legacy")).toBe("");
});

test("a literal that can get no fallback is told to change", () => {
  const root = projectWith("safari 15", { "a.js": String.raw`self.a = /(?i:(a)\1)/;` });
  cli(root, "rewrite", "a.js", "--out-dir", "out");
  expect(cli(root, "check", "out").stdout).toContain("no fallback in older syntax");
});
