// Babel's plugin reads every tree, so it finds what a parse finds. The text transform searches first.
import fc from "fast-check";
import { findSites } from "string-ponyfills";
import { expect, test } from "vitest";
import { byEffort } from "../support/effort.js";
import { rewriters } from "../support/rewriters.js";

const OPTIONS = { targets: "safari 11", beyondStrings: true, filename: "input.tsx" };

/** `~` is a gap, `OWNER` what has the member, and `NAME` its name. */
const USES = [
  "OWNER~.~NAME~(a)",
  "OWNER~?.~NAME~(a)",
  "(~OWNER~as any).~NAME(a)",
  "f(OWNER~.~NAME~as T)",
  'OWNER~[~"NAME"~](a)',
  "OWNER[~`NAME`](a)",
  "OWNER[(~'NAME')~as T](a)",
  'const k = ~"NAME"; OWNER[k](a)',
  "const o =~OWNER~; o~.NAME(a)",
  "let o; o = b ||~OWNER; o.NAME(a)",
  "((o) => o.NAME(a))(~OWNER)",
  "class A extends~OWNER~{} A.NAME(a)",
  "const {~NAME~} =~OWNER",
  "const { b,~NAME~:~c }~: T = OWNER",
  'const {~NAME~= "}", c = /}/, d = `}` }~= OWNER',
  '({~"NAME"~: c, ...d }~= OWNER)',
  "function f({ b: { c = [1, () => { g(); }] },~NAME~}~= OWNER) {}",
  "const { OWNER: {~NAME~}~, c } = window"
];
const MEMBERS = [
  ["URL", "parse"],
  ["Object", "hasOwn"],
  ["Promise", "try"],
  ["AbortSignal", "any"],
  ["String.prototype", "at"],
  ["window", "structuredClone"],
  ["x", "replaceAll"],
  ["URL", "p\\u0061rse"]
];
const OTHERS = [
  "f(~structuredClone~)",
  "x =~/(?<=a)/~",
  "x = /./s~.test(a)",
  'RegExp(a,~"s")',
  "x = [/a/gs~]",
  'const F = "gs"\nnew RegExp(~a, F)',
  "typeof Object\n.groupBy(a, b)"
];
const GAPS = ["", "", " ", "\n", "\r\n  ", "/* at, } ` */", "// . parse */\n", "\n/** `a */"];
/** Each looks as if the code, at `@`, were in a comment. */
const PLACES = [
  "@",
  "@",
  "/**\n * ` {a}\n */ @",
  "/*\n// */ @",
  "t = `\n// ${() => { @ }}`",
  "t = `\n// `; @",
  "t = `\n/** `; @; t = `*/`",
  "t = <a>\n// {() => { @ }}</a>",
  "t = <pre>\n/** {() => { @ }} */\n</pre>",
  't = "\\\n// "; @',
  "t = `\n/* \\` `; @ /**/"
];

function sitesByBabel(code) {
  try {
    return rewriters.babel(code, OPTIONS).sites;
  } catch (error) {
    return void expect(error.code).toBe("BABEL_PARSE_ERROR");
  }
}

test("the search never misses a site that a parse finds", () => {
  const one = (list) => fc.constantFrom(...list);
  const ofMember = fc
    .tuple(one(USES), one(MEMBERS))
    .map(([use, [owner, name]]) => use.replace("OWNER", owner).replace("NAME", name));
  const program = fc
    .tuple(
      one(PLACES),
      fc.oneof({ arbitrary: ofMember, weight: 6 }, one(OTHERS)),
      fc.array(one(GAPS), { minLength: 6 })
    )
    .map(([place, use, gaps]) => place.replace("@", () => use.replaceAll("~", () => gaps.pop())));

  const parsed = fc
    .sample(program, { seed: 1, numRuns: byEffort(1500, 2500) })
    .map((code) => [code, sitesByBabel(code)]);
  const withSites = parsed.filter(([, sites]) => sites?.length);
  expect(withSites.length).toBeGreaterThan(byEffort(900, 1500));
  const missed = withSites.filter(
    ([code, sites]) => findSites(code, OPTIONS).length !== sites.length
  );
  expect(missed.map(([code]) => code).slice(0, 8)).toEqual([]);
});

test.each([
  "try { f(); } finally {}",
  "// Look at this, or at that.",
  'import { hasOwn, parse } from "a"; f({ timeout: 1 }, JSON.parse(a))',
  "x = <div>a</div>",
  `h("div", h('svg'), "msg")`,
  "a.match(/[/]\\/b/g)"
])("%j is not parsed", (code) => {
  expect(findSites(`${code}\n!syntax error`, OPTIONS)).toEqual([]);
});

/** Whatever the grammar lets follow an operand. */
const FOLLOWERS = [
  ...["", ";", ",a", " ? a : b", ".source", "?.source", '["source"]', "`a`", "(a)", "\na", "!.a"],
  ..."+ - * / % ** < > <= >= == != === !== << >> >>> & | ^ && || ??"
    .split(" ")
    .map((one) => `${one} a`),
  ...[" in a", " instanceof a", " as T", " satisfies T", '.test"', "\u2028a", "\u00a0+a", "// a"],
  ...['+""', ".\\u0073ource", ".$", ".é", "./**/source"]
];
const OPERANDS = [
  ...[
    "/a.b/s",
    "/s/s",
    "/a</dis",
    "/./gis",
    "/[a--b]/v",
    "/(?<=a)b/",
    "/(?<n>a)/g",
    "/\\p{L}/u",
    "/(?i:a)/"
  ],
  ...["a.match(b)", "a.search(/b/.source)", "a.match(/b/ && c)", "a.match(/**/b)", "(a.match)(b)"],
  ...["a.match!(b)", "a.match<T>(b)", "a?.match?.(b)", 'a["search"](b)', "a.match(/[/]/)"],
  ...['make("a.b", "s", c)', 'make(a, "gs" as T)', "make(a, `gs`)", 'make(a, "gimsuy")'],
  ...['RegExp("[a--b]", "v")', 'new RegExp("a.b", "sg")']
];
const SPELLINGS = [
  (letter) => letter.replace("\\", "\\\\"),
  (letter) => `${letter.replace("\\", "\\\\")}\\\r\n`,
  (letter) => `\\${letter}`,
  ...["\\x", "\\u00"].map((start) => (letter) => start + letter.charCodeAt(0).toString(16)),
  (letter) => `\\u{${letter.charCodeAt(0).toString(16).toUpperCase()}}`
];

test("the search finds a pattern in any spelling, whatever follows it", () => {
  const one = (list) => fc.constantFrom(...list);
  const spelled = fc
    .tuple(
      one(["(?<=a)", "(?<n>a)", "\\p{L}", "\\P{N}"]),
      one(['"', "'"]),
      fc.array(one(SPELLINGS), { minLength: 7 })
    )
    .map(([text, quote, ways]) =>
      [...text]
        .map((letter, at) => (letter === "n" ? letter : ways[at](letter)))
        .join("")
        .replace(/^|$/g, quote)
    );
  const program = fc
    .tuple(fc.oneof({ arbitrary: one(OPERANDS), weight: 3 }, spelled), one(GAPS), one(FOLLOWERS))
    .map((parts) => `x = ${parts.join("")}`);
  const options = { ...OPTIONS, targets: "firefox 68" };
  const countOf = (code, rewrite) => rewrite(code, options).sites.length;
  const parsed = fc
    .sample(program, { seed: 1, numRuns: byEffort(1000, 4000) })
    .filter((code) => sitesByBabel(code));
  expect(parsed.length).toBeGreaterThan(byEffort(800, 3200));
  // Each program has one site by its making, but for the call that is given only a literal.
  const wrong = parsed.filter((code) =>
    [rewriters.text, rewriters.babel].some(
      (rewrite) => countOf(code, rewrite) !== (code.includes("(/[/]/)") ? 0 : 1)
    )
  );
  expect(wrong.slice(0, 8)).toEqual([]);
});
