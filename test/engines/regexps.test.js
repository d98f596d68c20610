import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { nativeResults, resultsOn, scriptOf } from "../support/beyond-strings.js";
import { check, CLEAN, namedByCheck } from "../support/check.js";
import { COMPILERS, MINIFIERS } from "../support/compilers.js";
import { readPrograms } from "../support/programs.js";
import { createProject, outputOf } from "../support/project.js";
import { outcomesOf, randomCases } from "../support/random-patterns.js";
import { eachRewriter, preset, rewriters, runBabel } from "../support/rewriters.js";
import { bundle } from "../../scripts/size/bundle.js";

const PROGRAMS = readPrograms("regexps");
const OPTIONS = { targets: "node 6", sourceType: "script" };
const servedBy = (kind) =>
  PROGRAMS.filter(([name]) => kind !== "swc" || !name.startsWith("lowered"));

describe.each(eachRewriter)("%s", (kind, rewrite) => {
  const programs = servedBy(kind);

  test.each(["import", "inline"])("gives the natives' results with helpers: %s", (helpers) => {
    const expected = nativeResults(programs);
    expect(Object.values(expected).filter((result) => result.includes("Error: "))).toEqual([]);
    const { code } = rewrite(scriptOf(programs), { ...OPTIONS, helpers });
    for (const release of [6, 10, 24])
      expect(resultsOn(nodeBinary(release), code)).toEqual(expected);
    expect(resultsOn(nodeBinary(6), COMPILERS.Babel(code))).toEqual(expected);
    for (const minify of Object.values(MINIFIERS))
      expect(resultsOn(nodeBinary(6), minify(code))).toEqual(expected);
  });

  test("works on what preset-env has made", () => {
    const some = programs.filter(([name]) => /thousands|every user|named groups behind/.test(name));
    const lowering = {
      plugins: [],
      sourceType: "script",
      targets: "node 6",
      presets: [preset("env")]
    };
    const { code } = rewrite(runBabel(scriptOf(some), {}, lowering).code, OPTIONS);
    expect(resultsOn(nodeBinary(6), code)).toEqual(nativeResults(some));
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

test("check knows a served pattern in a minified build, and names it where it cannot work", () => {
  const { code } = rewriters.text(scriptOf(PROGRAMS), OPTIONS);
  const root = createProject({ "out/main.js": bundle(code, { target: "es2015" }) });
  expect(check(root, "out", "--targets", "node 6")).toEqual(CLEAN);
  expect(namedByCheck(root, "out", "--targets", "node 6")).toEqual([]);
  const helper = createProject({
    "out/main.js": bundle('window.a = require("string-ponyfills/guards/pattern");')
  });
  expect(check(helper, "out", "--targets", "ie 11")).toEqual(CLEAN);
  expect(namedByCheck(helper, "out", "--targets", "ie 11")).toEqual([]);
  expect(namedByCheck(root, "out", "--targets", "edge 18")).toEqual([
    "flag-s",
    "lookbehind",
    "named-groups"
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

test("the source of a built pattern is escaped as the specification says", () => {
  const programs = [
    ["escaped", String.raw`return new RegExp(id("(?<=\n)\\\n[/]/\u2028")).source`],
    ["empty", 'return String(new RegExp(id(""), "s"))']
  ];
  const { code } = rewriters.text(scriptOf(programs), OPTIONS);
  expect(resultsOn(nodeBinary(6), code)).toEqual(nativeResults(programs));
});
