import { describe, expect, test } from "vitest";
import { scriptOf } from "../support/beyond-strings.js";
import { readPrograms } from "../support/programs.js";
import { allImportedGuards, eachRewriter, rewriters } from "../support/rewriters.js";

const SAFARI = { targets: "safari 11" };

describe.each(eachRewriter)("%s", (_, rewrite) => {
  const guardsIn = (source, options = SAFARI) => allImportedGuards(rewrite(source, options).code);

  test("finds the sites that the others find, and none in its own output", () => {
    const source = scriptOf(readPrograms("regexps"));
    const { code, sites } = rewrite(source, SAFARI);
    expect(sites).toEqual(rewriters.text(source, SAFARI).sites);
    expect(rewrite(code, SAFARI).sites).toEqual([]);
  });

  test.each([
    ["/(?<=a)b/", { targets: "safari 16.4" }],
    ["/(?<=a)b/", { targets: "ie 11, op_mini all" }],
    ["/(?<=a)b/", { targets: undefined, ignoreBrowserslistConfig: true }],
    ["/(?<=a)b/", { ...SAFARI, exclude: ["lookbehind"] }],
    ["/(?<a>b)./s", { targets: "safari 14" }],
    ["/a/d; /[(?<=]\\(?<=/", SAFARI],
    ['new RegExp("a", "g"); const b = "b"; RegExp(b); a.match("b"); a.search(/c/)', SAFARI],
    ["(function (RegExp) { RegExp(a) }); library.RegExp(a); a.match(b, c)", SAFARI],
    ["({ search() {} }).search(a); class A extends B { c() { super.match(d); } }", SAFARI],
    ["new RegExp(a); a.match(b); /\\p{L}/u", { targets: "chrome 130" }],
    ["/\\p{Script=Kawi}/u", { ...SAFARI, exclude: ["unicode-properties"] }],
    ['log("\\\\p{no_such_property}", "(?<1", format(a, "s"), get(a, "msg"))', SAFARI],
    ['require.context(".", true, /(?<!x)\\.js$/)', SAFARI],
    [
      'type A = "(?<=a)" | { "(?<=a)": 1 }; interface B { [`(?<=a)`]: 1 }',
      { ...SAFARI, filename: "input.ts" }
    ],
    ['// string-ponyfills-ignore\nlog("(?<=a)")', SAFARI],
    ["new a.constructor(b)", SAFARI],
    ["isRegExp(a); new a.constructor(); new this.constructor(b); a.constructor(b)", SAFARI],
    ['try { new RegExp("(?<=a)" + b) } catch {}', SAFARI],
    ["// string-ponyfills-ignore\n/(?<=a)b/", SAFARI]
  ])("leaves %j under %j", (source, options) => {
    expect(guardsIn(source, options)).toEqual([]);
  });

  test.each([
    ["/(?<=a)b/", { targets: "ie 11, safari 16.3" }, "literal"],
    ["/./s", SAFARI, "literal"],
    ["/[a--b]/v; /(?i:a)/", { targets: "safari 16.4" }, "literal"],
    ["/(?<=a)b/", { targets: "chrome 120", include: ["lookbehind"] }, "literal"],
    ["/\\p{L}/u; /\\P{gc=Letter}/", SAFARI, "literal unicode-letter"],
    ["/\\p{L}\\p{sc=Kawi}/u", { targets: "chrome 77" }, "literal unicode-script-kawi"],
    ["/\\p{ExtPict}/u", { targets: "chrome 68" }, "literal unicode-extended-pictographic"],
    ['a = "(?<=a)" as const', { ...SAFARI, filename: "input.ts" }, "text"],
    ["a = `\\\\p{scx=Grek}${b}`", SAFARI, "text unicode-script-extensions-greek"],
    ["a = `(?\\x3c=a)`", SAFARI, "text"],
    ['a = { "(?<=a)": 1 }', SAFARI, "text"],
    ['<Field pattern="\\p{L}" />', SAFARI, "text unicode-letter"],
    ["a.matchAll(b)", { ...SAFARI, include: ["RegExp"] }, "match-all text"],
    ['make("a.b", "s")', SAFARI, "text"],
    ['make(a, "gs")', SAFARI, "text"],
    ["new RegExp(a)", SAFARI, "constructor"],
    ["const cloneRegExp = (a) => new a.constructor(a.source)", SAFARI, "constructor"],
    ["var Make = context.RegExp; Make(a)", SAFARI, "constructor"],
    ['new RegExp(a, b ? "gs" : "g")', SAFARI, "constructor text"],
    ["a.match(b); a.search(c)", SAFARI, "receiver"],
    ["a.matchAll(b)", { targets: "safari 15" }, "global-receiver"],
    ["a.matchAll(b)", SAFARI, "match-all"],
    ["new RegExp(a)", { ...SAFARI, include: ["RegExp"] }, "constructor text"],
    ["new RegExp(a)", { ...SAFARI, include: ["\\p{N}"] }, "constructor text unicode-number"]
  ])("serves %j under %j", (source, options, helpers) => {
    expect(guardsIn(source, options)).toEqual(helpers.split(" ").map((name) => `regexp-${name}`));
  });

  test.each([
    'css`&[pattern="(?<a>b)"] {}`;',
    "String.raw`\\p{L}`;",
    'make("a.b", "s");',
    'log("(?<=a)", `\\\\p{N}${b}`);',
    'function f() { "worklet"; return "(?<=a)"; }'
  ])("brings the helper once for %s, and changes nothing else", (source) => {
    const { code, sites } = rewrite(`export {};\n${source}`, SAFARI);
    const [prelude, rest] = code.split(/(?<=\.ponyfillText\(.*\);)\n/s);
    expect(prelude.match(/ponyfillText/g)).toHaveLength(1);
    expect(rest.replace(/export \{ ?\};|\s/g, "")).toBe(source.replace(/\s/g, ""));
    expect(new Set(sites.map(({ action }) => action))).toEqual(new Set(["guarded"]));
  });

  test("leaves the value of an import's attribute", () => {
    const source = 'import a from "a" with { type: "(?<=a)" };';
    expect(rewrite(source, SAFARI).code).not.toContain('ponyfillText("(');
  });

  test("leaves its own inline helpers alone where it writes such helpers again", () => {
    const options = { ...SAFARI, helpers: "inline" };
    const { code } = rewrite('a = [new RegExp(b), c.match(d), "(?<=a)", /(?<=a)/];', options);
    expect(rewrite(code, options).sites).toEqual([]);
  });

  test("refuses a property in include that does not exist", () => {
    expect(() => rewrite("a.at(0)", { ...SAFARI, include: ["\\p{Letters}"] })).toThrow("Letters");
  });
});

describe.each(["babel", "text"])("the fallback that %s adds", (kind) => {
  const hasFallback = (source) =>
    /\["\/.+\/\w*", \[/.test(rewriters[kind](source, { targets: "safari 16" }).code);

  test.each(["/[a--b]/v", "/(?i:a)/", "/(?m:^a)(b)\\1/", 'new RegExp("[a--b]", "v")'])(
    "rides along with %s",
    (source) => expect(hasFallback(source)).toBe(true)
  );

  test.each(["/(?i:(a)\\1)/", "/(a)(?-i:b)\\1/i", "/(?<=a)b/", 'new RegExp(a, "v")'])(
    "is missing from %s",
    (source) => expect(hasFallback(source)).toBe(false)
  );
});
