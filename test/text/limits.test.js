import { transform } from "string-ponyfills";
import { expect, test } from "vitest";
import { byEffort } from "../support/effort.js";
import { outputOf } from "../support/project.js";
import { REPO } from "../support/realm.js";

const rewrite = (code, filename = "a.js") =>
  transform(code, { filename, targets: "ie 11", sourceMaps: false });
const nest = (open, close, depth) => `${open.repeat(depth)}x.at(0)${close.repeat(depth)}`;

const NESTINGS = [
  ["(", ")"],
  ["[", "]"],
  ["f(1, ", ")"],
  ["({ a: ", "})"],
  ["(function () { a; return ", "})"],
  ["`${", "}`"],
  ["(')', /[)]/, /* ) */ ", ")"],
  ["!", ""],
  ["typeof ", ""],
  ["new ", "", (code) => code.replace("x.at(0)", "A(x.at(0))")],
  ["a = ", ""],
  ["a =>\n", ""],
  ["a ? b : ", ""],
  ["a ** ", ""],
  ["", " + a"],
  ["", "\n.a"],
  ["", "()"],
  ["", "`a`"],
  ["if (a) b; else ", ""],
  ["if (a) { b }\nelse ", ""],
  ["if (a) b, c; else ", ""],
  ["if (a) try {} finally {} else ", ""],
  ["for await (a of b)\n", ""],
  ["<a>) {", "} x; </a>"],
  ["A<[], ", ">", (code) => `x.at(0); let a: ${code.replace("x.at(0)", "C")}`, "a.ts"],
  ["if (a)\n", ""],
  ["for (;;) ", ""],
  ["do ", "; while (a)"],
  ["<a b='c'>it's {", "}</a>"],
  ["<a>{1} text; more, ", "</a>", (code) => code.replace("x.at(0)", "{x.at(0)}")],
  ["A<B, ", ">", (code) => `x.at(0); let a: ${code.replace("x.at(0)", "C")}`, "a.ts"]
];

// If the parser overflowed its stack here, it would take the test process with it.
test.each(NESTINGS)(
  "%j … %j is rewritten deep, and refused too deep",
  (open, close, finish = String, filename) => {
    expect(rewrite(finish(nest(open, close, 6000)), filename).sites).toHaveLength(1);
    expect(() => rewrite(finish(nest(open, close, byEffort(30_000, 100_000))), filename)).toThrow(
      /^a\.[jt]s nests deeper than the limit of 25,000/
    );
  }
);

test("the limit on depth lies between 24,990 and 25,000 brackets", () => {
  expect(rewrite(nest("[", "]", 24_990)).sites).toHaveLength(1);
  expect(() => rewrite(nest("[", "]", 25_000))).toThrow("nests deeper");
});

test("a syntax error in a deep file keeps its position", () => {
  expect(() => rewrite(`${nest("(", ")", 6000)}\n  )`)).toThrow("a.js:2:3:");
});

test("a file at the size limit is rewritten, and a longer one is refused", () => {
  const longest = "x.at(0);".padEnd(64 * 1024 * 1024);
  expect(rewrite(longest).sites).toHaveLength(1);
  expect(() => rewrite(`${longest} `)).toThrow("longer than the limit");
});

test("a long chain and many sites are all guarded", () => {
  expect(rewrite(`x${"?.a.trim()".repeat(5000)}`).sites).toHaveLength(5000);
  expect(rewrite("x.at(0)\n".repeat(50_000)).sites).toHaveLength(50_000);
});

test("JSX text that looks like a comment hides no depth", () => {
  const source = `<p>http://x.y ${"<b>".repeat(20_000)}{x.at(0)}${"</b>".repeat(20_000)}</p>`;
  expect(rewrite(source).sites).toHaveLength(1);
});

test("a file too large for the heap is rewritten all the same", () => {
  const script = `const source = "a?.b.trim();\\n".repeat(50000);
    console.log(require("string-ponyfills").transform(source, { targets: "ie 11" }).sites.length)`;
  const flags = ["--max-old-space-size=64", "-e", script];
  expect(outputOf(process.execPath, flags, { cwd: REPO })).toBe("50000\n");
});
