import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { nativeResults, resultsOn, scriptOf } from "../support/beyond-strings.js";
import { check, CLEAN, namedByCheck } from "../support/check.js";
import { COMPILERS, MINIFIERS } from "../support/compilers.js";
import { readPrograms } from "../support/programs.js";
import { createProject, outputOf } from "../support/project.js";
import { outcomesOf, randomCases, randomNewerCases } from "../support/random-patterns.js";
import { eachRewriter, preset, rewriters, runBabel } from "../support/rewriters.js";
import { bundle } from "../../scripts/size/bundle.js";

const PROGRAMS = readPrograms("regexps");
const OPTIONS = { targets: "node 6", sourceType: "script" };
/** The Wasm has neither regexpu-core nor, for inline helpers, Unicode's data. */
const BEYOND_SWC = { import: /^fallback/, inline: /^(fallback|properties)/ };
/** Its own lookbehind takes a quantifier, and gives results with no `groups`. */
const NODE_8_DIFFERS = ["a bad pattern", "a result"];
const servedBy = (kind, helpers) =>
  PROGRAMS.filter(([name]) => kind !== "swc" || !BEYOND_SWC[helpers].test(name));

describe.each(eachRewriter)("%s", (kind, rewrite) => {
  test.each(["import", "inline"])("gives the natives' results with helpers: %s", (helpers) => {
    const programs = servedBy(kind, helpers);
    const expected = nativeResults(programs);
    expect(Object.values(expected).filter((result) => result.includes("Error: "))).toEqual([]);
    const { code } = rewrite(scriptOf(programs), { ...OPTIONS, helpers });
    for (const release of [6, 10, 24])
      expect(resultsOn(nodeBinary(release), code), `Node ${release}`).toEqual(expected);
    const onNode8 = resultsOn(nodeBinary(8), code);
    const differing = Object.keys(expected).filter((name) => onNode8[name] !== expected[name]);
    expect(differing.sort()).toEqual(NODE_8_DIFFERS);
    expect(resultsOn(nodeBinary(6), COMPILERS.Babel(code))).toEqual(expected);
    for (const minify of Object.values(MINIFIERS))
      expect(resultsOn(nodeBinary(6), minify(code))).toEqual(expected);
  });

  test("leaves a current engine its own answer where there is no exact fallback", async () => {
    const programs = [
      ["a", String.raw`return [/(?i:(a)\1)/.test("aA"), /(a)(?-i:b)\1/i.test("abA")]`]
    ];
    const { code } = rewrite(scriptOf(programs), OPTIONS);
    expect(resultsOn(nodeBinary(24), code)).toEqual({ a: "[true,true]" });
    expect(resultsOn(nodeBinary(6), code).a).toMatch(/^SyntaxError/);
    expect(
      await namedByCheck(createProject({ "out/a.js": code }), "out", "--targets", "node 6")
    ).toEqual(["modifiers"]);
  });

  test("works on what preset-env has made", () => {
    const some = PROGRAMS.filter(([name]) => /thousands|every user|named groups behind/.test(name));
    const lowering = {
      plugins: [],
      sourceType: "script",
      targets: "node 6",
      presets: [preset("env")]
    };
    const lowered = runBabel(scriptOf(some), {}, lowering).code;
    for (const source of [lowered, MINIFIERS.Terser(lowered)])
      expect(resultsOn(nodeBinary(6), rewrite(source, OPTIONS).code)).toEqual(nativeResults(some));
  });

  test("a build for older targets serves matchAll in the output of one for newer targets", () => {
    const programs = [["a", 'return Array.from(id("ab").matchAll(id(/b/g))).length']];
    const { code } = rewrite(scriptOf(programs), { ...OPTIONS, targets: "safari 15" });
    for (const targets of ["ie 11", "node 6"])
      expect(resultsOn(nodeBinary(6), rewrite(code, { ...OPTIONS, targets }).code)).toEqual({
        a: "1"
      });
  });

  test("a test for the feature keeps the engine's answer", () => {
    const tests = [
      'try { new RegExp("(?<=1)(?<!1)"); return true } catch (error) { return false }',
      'const more = id(""); try { return !!new RegExp("(?<=1)" + more) } catch (error) { return false }',
      'let has = false; try { has = new RegExp("(?<a>b)").exec("b").groups.a === "b" } catch (error) {} return has',
      'try { const re = RegExp(".", "s"); return re.test("\\n") } catch (error) { return false }'
    ].map((body, index) => [String(index), body]);
    const { code } = rewrite(
      scriptOf([...tests, ["other", 'return !/(?<=a)b/.test("ab")']]),
      OPTIONS
    );
    expect(Object.values(resultsOn(nodeBinary(6), code))).toEqual(Array(5).fill("false"));
  });
});

test("check knows a served pattern in a minified build, and names it where it cannot work", async () => {
  const { code } = rewriters.text(scriptOf(PROGRAMS), OPTIONS);
  const root = createProject({ "out/main.js": bundle(code, { target: "es2015" }) });
  expect(await check(root, "out", "--targets", "node 6")).toEqual(CLEAN);
  expect(await namedByCheck(root, "out", "--targets", "node 6")).toEqual([]);
  const helper = createProject({
    "out/main.js": bundle('window.a = require("string-ponyfills/guards/pattern");')
  });
  expect(await check(helper, "out", "--targets", "ie 11")).toEqual(CLEAN);
  expect(await namedByCheck(helper, "out", "--targets", "ie 11")).toEqual([]);
  expect(await namedByCheck(root, "out", "--targets", "edge 18")).toEqual([
    ...["flag-s", "flag-v", "lookbehind", "modifiers", "named-groups"],
    ...["unicode-11", "unicode-15", "unicode-properties"]
  ]);
});

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, index) => index + 1);

test.each(
  SEEDS.flatMap((seed) => [
    ["patterns", seed, false],
    ["scraps of patterns", seed, true]
  ])
)("random %s of seed %i give on Node 6 what the native gives on Node 12", (_, seed, isNoisy) => {
  const cases = randomCases(5000, seed, isNoisy);
  const expected = resultsOn(nodeBinary(12), outcomesOf(cases, "RegExp"));
  const actual = resultsOn(
    nodeBinary(6),
    outcomesOf(cases, 'require("string-ponyfills/guards/reg-exp")()')
  );
  expect(expected.filter((one) => one.startsWith("[[")).length).toBeGreaterThan(cases.length / 50);
  const differences = cases.flatMap((one, index) =>
    actual[index] === expected[index] ? [] : [[...one, actual[index], expected[index]].join("  ")]
  );
  expect(
    differences.toSorted((one, other) => one.length - other.length).slice(0, 12),
    `${differences.length} differ`
  ).toEqual([]);
});

test("a run over a line of 10 MB needs no more than a small heap", () => {
  const source = 'console.log(/(?<!x)a.*/.exec("a".repeat(1e7))[0].length)';
  const cwd = createProject({ "main.js": rewriters.text(source, OPTIONS).code });
  expect(outputOf(nodeBinary(6), ["--max-old-space-size=64", "main.js"], { cwd })).toBe(
    "10000000\n"
  );
});

test.each(["/(?<=a)b/", "/a.b/s"])("a copy of %s that no guard sees throws", (literal) => {
  const source = `try { Reflect.construct(RegExp, [${literal}]); } catch (error) { console.log(error.name); }`;
  const cwd = createProject({ "main.js": rewriters.text(source, OPTIONS).code });
  expect(outputOf(nodeBinary(6), ["main.js"], { cwd })).toBe("SyntaxError\n");
});

const printedOnNode6 = (source, ...flags) =>
  outputOf(nodeBinary(6), [...flags, "main.js"], {
    cwd: createProject({ "main.js": rewriters.text(source, OPTIONS).code })
  });

test("to compile an imitation anew throws, and leaves it as it was", () => {
  const source = `const re = /(?<n>a)b/;
    try { re.compile("c"); } catch (error) { console.log(error.name, re.test("ab")); }`;
  expect(printedOnNode6(source)).toBe("TypeError true\n");
});

test("a loop of choices takes no more than 25 bytes for each character of 10 MB", () => {
  const source = String.raw`const [found] = /(?<=")(?:[^"\\]|\\.)*(?=")/.exec('"' + "a".repeat(1e7) + '"');
    const status = require("fs").readFileSync("/proc/self/status", "utf8");
    console.log(found.length + " " + /VmHWM:\s*(\d+)/.exec(status)[1]);`;
  const [length, kilobytes] = printedOnNode6(source).split(" ").map(Number);
  expect(length).toBe(1e7);
  expect(kilobytes).toBeLessThan(250_000);
});

/** The matcher reads each character with `charCodeAt`, so its calls measure the work without a clock. */
const readsOnNode6 = (expression) =>
  JSON.parse(
    printedOnNode6(`const text = "the cat sat. ".repeat(300) + "tea 42/";
      const { charCodeAt } = String.prototype;
      let reads = 0;
      String.prototype.charCodeAt = function (index) { reads++; return charCodeAt.call(this, index); };
      const result = ${expression};
      console.log(JSON.stringify({ result, perCharacter: reads / text.length }));`)
  );

test("split stops at its limit", () => {
  const { result, perCharacter } = readsOnNode6(String.raw`text.split(/(?<=(\.)) /, 3)`);
  expect(result).toEqual(["the cat sat.", ".", "the cat sat."]);
  expect(perCharacter).toBeGreaterThan(0);
  expect(perCharacter).toBeLessThan(0.01);
});

test.each([
  [String.raw`/(?<!<[^>]*)tea/`, "tea"],
  [String.raw`/(?<!<[^>]*)\b(?:TEA|coffee)\b/i`, "tea"],
  [String.raw`/(?<!<[^>]*)-?\d+/u`, "42"],
  [String.raw`/(?<!<[^>]*).$/`, "/"]
])("%s looks behind only where the rest can start", (literal, match) => {
  const { result, perCharacter } = readsOnNode6(`text.match(${literal})`);
  expect(result).toEqual([match]);
  // One look back over the whole text reads each character a few times.
  expect(perCharacter).toBeLessThan(10);
});

test("a pattern that is made again and again is compiled once, and only so many are kept", () => {
  const source = String.raw`const execOf = (end) => new RegExp("(?<=a)\\p{L}" + end, "u").exec;
    const first = execOf(""), again = execOf("");
    for (let index = 0; index < 100; index++) execOf(index);
    console.log(first === again, first === execOf(""));`;
  expect(printedOnNode6(source)).toBe("true false\n");
});

test("an imitation works under a frozen Object.prototype", () => {
  const source = String.raw`const { log } = console; log(); Object.freeze(Object.prototype);
    log("éb".replace(/(?<=\p{L})(?<constructor>b)/u, "$<constructor>!"), new RegExp("[a--b]", "v").test("a"));`;
  expect(printedOnNode6(source)).toBe("\néb! true\n");
});

test("the source of a built pattern is escaped as the specification says", () => {
  const programs = [
    ["escaped", String.raw`return new RegExp(id("(?<=\n)\\\n[/]/\u2028")).source`],
    ["empty", 'return String(new RegExp(id(""), "s"))']
  ];
  const { code } = rewriters.text(scriptOf(programs), OPTIONS);
  expect(resultsOn(nodeBinary(6), code)).toEqual(nativeResults(programs));
});

test("what earlier releases wrote still runs, and check still passes it", async () => {
  const code = `var regExp = require("string-ponyfills/guards/reg-exp")["default"];
    var pattern = require("string-ponyfills/guards/pattern")["default"];
    var globalPattern = require("string-ponyfills/guards/global-pattern")["default"];
    console.log(regExp()("(?<=a)b", "").test("ab"), new (regExp(RegExp))("(?<n>a)" + ".", "s").test("a\\n"),
      "ab".search(pattern("(?<=a)b")), globalPattern("(?<=a)b").global);`;
  const cwd = createProject({ "out/main.js": bundle(code) });
  expect(outputOf(nodeBinary(6), ["out/main.js"], { cwd })).toBe("true true 1 true\n");
  expect(await namedByCheck(cwd, "out", "--targets", "node 6")).toEqual([]);
});

test("texts and arguments that an earlier release has wrapped still run, and check passes them", async () => {
  const guard = (slug) => `require("string-ponyfills/guards/regexp-${slug}")["default"]`;
  const code = String.raw`var text = ${guard("text")}, make = ${guard("constructor")};
    var word = text.ponyfillText("\\p{L}", { "L": ${guard("unicode-letter")} });
    var set = ${guard("literal")}.ponyfillLiteral("[a--b]", "v", {}, { "/[a--b]/v": ["a", "u"] });
    console.log(new (make.ponyfillRegExp(RegExp))(word, "u").test("é"), set.test("a"),
      "ab".search(${guard("argument")}.ponyfillArgument(text.ponyfillText("(?<=a)b"))),
      ${guard("global-argument")}.ponyfillArgument(text.ponyfillText("(?<=a)b")).global);`;
  const cwd = createProject({ "out/main.js": bundle(code) });
  expect(outputOf(nodeBinary(6), ["out/main.js"], { cwd })).toBe("true true 1 true\n");
  expect(await namedByCheck(cwd, "out", "--targets", "node 6")).toEqual([]);
});

test("the fallback of a random pattern matches on Node 24 what the pattern matches there", () => {
  const cases = randomNewerCases(1500 * SEEDS.length, 1);
  const served = cases.flatMap(([source, flags, text]) => {
    const { code } = rewriters.text(`/${source}/${flags}`, { targets: "node 12" });
    const fallback = /", (\[".*"\])\]\]\)$/.exec(code)?.[1];
    return fallback
      ? [{ written: [source, flags.replace("g", "")], older: JSON.parse(fallback), text }]
      : [];
  });
  expect(served.length).toBeGreaterThan(cases.length / 2);
  const script = `const matchesOf = ([source, flags], text) => String([...text.matchAll(new RegExp(source, flags + "g"))]);
    console.log(JSON.stringify(${JSON.stringify(served)}.filter(
      ({ written, older, text }) => matchesOf(written, text) !== matchesOf(older, text)
    ).map(({ written, text }) => written.join(" ") + " on " + text)));`;
  expect(resultsOn(nodeBinary(24), script)).toEqual([]);
});
