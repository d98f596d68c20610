import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { nativeResults, PROGRAMS, resultsOn, scriptOf } from "../support/beyond-strings.js";
import { COMPILERS } from "../support/compilers.js";
import { DELETE_BEYOND_STRINGS } from "../support/natives.js";
import { createProject, outputOf, run } from "../support/project.js";
import { eachRewriter, rewriters } from "../support/rewriters.js";

const OPTIONS = { beyondStrings: true, sourceType: "script" };

// Node 4 cannot extend a built-in.
const ENGINES = [
  ["Node 4", 4, PROGRAMS.filter(([name]) => !name.startsWith("subclass")), COMPILERS.Babel],
  ["Node 8", 8, PROGRAMS, COMPILERS["esbuild for ES2015"]],
  ["Node 10", 10, PROGRAMS, COMPILERS["esbuild for ES2015"]],
  ["Node 24", 24, PROGRAMS, String],
  ["Node 24 without them", 24, PROGRAMS, String, DELETE_BEYOND_STRINGS]
];

describe.each(ENGINES)("%s", (_, release, programs, lower, setup) => {
  describe.each(eachRewriter)("%s", (_, rewrite) => {
    test.each(["import", "inline"])("gives the natives' results with helpers: %s", (helpers) => {
      const expected = nativeResults(programs);
      expect(Object.values(expected).filter((result) => result.includes("Error: "))).toEqual([]);
      const { code } = rewrite(scriptOf(programs), { ...OPTIONS, helpers });
      expect(resultsOn(nodeBinary(release), lower(code), setup)).toEqual(expected);
    });
  });
});

test.each([
  ["Node 0.10", nodeBinary("0.10")],
  ["Duktape", "duk"],
  ["MuJS", "mujs"]
])("%s runs what needs no Promise, Map or Symbol", (_, engine) => {
  const source = `(typeof print === "function" ? print : console.log)(JSON.stringify([
    Object.fromEntries(Object.entries({ b: 2, a: 1 }).toSorted()), Object.values({ a: 1 }), Object.hasOwn({ a: 1 }, "a"),
    Object.groupBy([1, 2, 3], function (n) { return n > 1 }), [3, [10, [2]]].flat(2).toSorted().toSpliced(1, 1)["with"](0, 5),
    [1, 2].flatMap(function (n) { return [n, n] }).findLastIndex(function (n) { return n < 2 }),
    RegExp.escape("a.b"), globalThis.Math === Math
  ]));`;
  const outputOn = (command, code) =>
    outputOf(command, ["main.js"], { cwd: createProject({ "main.js": code }) });
  const { code } = rewriters.text(source, { ...OPTIONS, helpers: "inline" });
  expect(outputOn(engine, code)).toBe(outputOn(nodeBinary(24), source));
});

test("an error in a microtask is uncaught, and no rejection", () => {
  const source = `process.on("unhandledRejection", () => console.log("rejected"));
    process.on("uncaughtException", (error) => console.log("uncaught", error));
    queueMicrotask(() => { throw 1; });`;
  const cwd = createProject({ "main.js": rewriters.text(source, OPTIONS).code });
  expect(run(nodeBinary(10), ["main.js"], { cwd }).stdout).toBe("uncaught 1\n");
});
