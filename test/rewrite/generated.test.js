// Seeded programs, which must give on an engine without the methods what their source gives here.
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { COMPILERS } from "../support/compilers.js";
import { byEffort } from "../support/effort.js";
import { generateMistyped, generatePausing } from "../support/generated-programs.js";
import { DELETE_ARRAY_NATIVES, DELETE_NATIVES } from "../support/natives.js";
import { SHOW } from "../support/programs.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter } from "../support/rewriters.js";

const SEED = Number(process.env.SEED ?? 20261224);
const OLD_ENGINE = DELETE_NATIVES + DELETE_ARRAY_NATIVES;

function expectSame(programs, actual, expected) {
  const differing = programs.flatMap((program, index) =>
    actual[index] === expected[index]
      ? []
      : `${program} gives ${actual[index]}, not ${expected[index]}`
  );
  expect(differing.sort((one, other) => one.length - other.length).slice(0, 3)).toEqual([]);
}

describe("wrong annotations, reassignment and shadowing", () => {
  const programs = generateMistyped(SEED, byEffort(700, 1500));
  const source = `${SHOW}
    let log, turn;
    const own = { at: () => "own", toString: () => "o" }, id = (value) => value, flip = () => turn++ % 2;
    function ask(run) { try { log.push(run()); } catch (error) { log.push(error.name); } }
    module.exports = [${programs.join(",\n")}].map((run) => {
      [log, turn] = [[], 0];
      for (const given of [" g", [" h", 1]]) ask(() => run(given));
      return show(log);
    });`;
  const run = (code, engine) =>
    createRealm(engine).run(transformSync(code, { loader: "ts", format: "cjs" }).code);

  test.each(eachRewriter)("%s", (_, rewrite) => {
    const expected = run(source, "");
    expect(
      run(source, OLD_ENGINE).filter((one, index) => one !== expected[index]).length
    ).toBeGreaterThan(byEffort(400, 900));
    expectSame(programs, run(rewrite(source, { filename: "input.ts" }).code, OLD_ENGINE), expected);
  });
});

// Each getter and each computed key runs a lowered chain of its own, as other code may.
const HARNESS = `
function meddle(value) { return ({ text: "other" })?.text.padStart(1) && value; }
function thing(name) {
  var self = function (given) { return thing(name + "(" + given + ")"); };
  function define(key, get) { Object.defineProperty(self, key, { get: function () { return meddle(get()); } }); }
  self.id = name;
  define("next", function () { return thing(name + "n"); });
  define("text", function () { return name; });
  define("method", function () { return function (given) { return thing(this.id + "m" + given); }; });
  define("show", function () { return function (given) { return this.id + given; }; });
  return self;
}`;

/** Each runs a function twice at once. */
const DRIVERS = {
  await: [
    "async function",
    `function (run) { return Promise.all([run(thing("x")), run(thing("y"))]); }`
  ],
  yield: [
    "function*",
    `function (run) {
      var all = [run(thing("x")), run(thing("y"))], steps = [{}, {}];
      while (!steps[0].done) steps = all.map(function (one, index) { return one.next(steps[index].value); });
      return steps.map(function (step) { return step.value; });
    }`
  ]
};

describe.each(Object.entries(DRIVERS))("%s in a chain", (pause, [keyword, driver]) => {
  const functions = generatePausing(SEED, 120, pause).map(
    (chain) => `${keyword} (a) { return ${chain}; }`
  );
  const run = async (code, engine) =>
    (await Promise.all(createRealm(engine).run(code))).map(String);
  // The harness's getters are not pure. The quick run takes only those that lower an `await` or a `yield`.
  const chosen = byEffort(/^(tsc for ES5|SWC|esbuild for ES2015|Babel)$/, /^(?!.*(pure|loose))/);
  const compilers = Object.entries(COMPILERS).filter(([name]) => chosen.test(name));

  describe.each([["no compiler", String], ...compilers])("before %s", (name, compile) => {
    // SWC leaves a `yield` in its ES5 for some of these, with or without a guard.
    const usable = functions.filter(
      (one) => name !== "SWC" || !/[([]yield /.test(compile(`f(${one})`))
    );
    const source = `${HARNESS}\nmodule.exports = [${usable.join(",\n")}].map(${driver});`;

    test.each(eachRewriter)("%s", async (_, rewrite) => {
      expect(usable.length).toBeGreaterThan(90);
      const { code } = rewrite(source, { sourceType: "script" });
      expectSame(usable, await run(compile(code), OLD_ENGINE), await run(source, ""));
    });
  });
});
