import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { minify_sync as minify } from "terser";
import { describe, expect, test } from "vitest";
import { exampleBuilders } from "../../scripts/demo/build-example.js";
import { RUN_SAMPLES, SAMPLES } from "../../scripts/demo/samples.js";
import { nodeBinary } from "../../scripts/node-binary.js";
import {
  casesOf,
  differences,
  ENGINES_OWN,
  METHODS,
  nativeCallee,
  OUTCOME,
  outcomesSource
} from "../support/ponyfill-cases.js";
import { readPrograms, SHOW } from "../support/programs.js";
import { createProject, outputOf } from "../support/project.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter, preset, rewriters, runBabel } from "../support/rewriters.js";

const ENGINES = [
  ...["0.10", "4", "8", "12"].map((release) => [`Node ${release}`, nodeBinary(release)]),
  ["Duktape", "duk"]
];

const printing = (expression) =>
  `(typeof print === "function" ? print : console.log)(JSON.stringify(${expression}));`;

function runOn(engine, code) {
  return JSON.parse(outputOf(engine, ["main.js"], { cwd: createProject({ "main.js": code }) }));
}

/** Only IE 8 would get these ponyfills, so the native is taken away while they run. */
const IE8_REPAIRS = ["split", "substr"];
const withoutNative = (name, expression) => `(function (saved) {
  delete String.prototype.${name};
  try { return ${expression}; } finally { String.prototype.${name} = saved; }
})(String.prototype["${name}" + ""])`;

/** Programs that an old engine gets wrong with no String method in them. */
const BEYOND_OLD_ENGINES = [
  // Old V8 evaluates the arguments of any call before it reads the method.
  "method is read before arguments",
  "null receiver skips arguments",
  // Duktape has no `RegExp.$1`.
  "legacy match state survives"
];
const programs = readPrograms("semantics").filter(([name]) => !BEYOND_OLD_ENGINES.includes(name));
const programsSource = `function id(value) { return value; }\n${SHOW}
var results = [${programs.map(([, body]) => `show((function () {${body}})())`).join(",\n")}];`;

// What Babel's lowered classes need, and an ES5 engine lacks or has in part.
const SHIMS = `var globalThis = Function("return this")();
if (typeof Duktape === "object") delete globalThis.Reflect;
if (typeof WeakSet === "undefined") {
  globalThis.WeakMap = globalThis.WeakSet = function () {
    var keys = [], values = [];
    this.set = this.add = function (key, value) { keys.push(key); values.push(value); };
    this.has = function (key) { return keys.indexOf(key) >= 0; };
    this.get = function (key) { return values[keys.lastIndexOf(key)]; };
  };
}`;

describe.each(ENGINES)("%s", (label, engine) => {
  test.each(METHODS)("%s gives a current engine's results", (name) => {
    const cases = casesOf(name, 600).filter((values) => !ENGINES_OWN[name]?.test(values));
    const source = outcomesSource(nativeCallee(name), cases);
    const isRepair = IE8_REPAIRS.includes(name);
    // Node loads the guards through their plain files; Duktape has no modules.
    const helpers = engine === "duk" || isRepair ? "inline" : "import";
    const program = printing(isRepair ? withoutNative(name, source) : source);
    const { code } = rewriters.text(`${OUTCOME}\n${program}`, {
      sourceType: "script",
      helpers,
      include: [name]
    });
    expect(differences(cases, runOn(engine, code), createRealm(OUTCOME).evaluate(source))).toEqual(
      []
    );
  });

  test.each(eachRewriter)(
    "the programs, through %s and a bundler, give a current engine's results",
    (_, rewrite) => {
      const { code } = rewrite(programsSource + printing("results"), {
        sourceType: "script",
        arrays: true
      });
      const lowered = runBabel(
        code,
        {},
        { plugins: [], sourceType: "script", targets: "ie 11", presets: [preset("env")] }
      ).code;
      const stdin = { contents: lowered, resolveDir: import.meta.dirname };
      const [{ text }] = buildSync({
        stdin,
        bundle: true,
        target: "es5",
        write: false
      }).outputFiles;
      const names = programs.map(([name]) => name);
      const expected = createRealm().evaluate(`${programsSource} results`);
      expect(
        differences(names, runOn(engine, SHIMS + minify(text, { ecma: 5 }).code), expected)
      ).toEqual([]);
    }
  );

  test.runIf(label === "Node 0.10").each(Object.entries(exampleBuilders))(
    "the example built by %s works",
    async (_, build) => {
      const bundle = readFileSync(path.join(await build(), "toolbox.js"), "utf8");
      expect(runOn(engine, `${bundle}\nconsole.log(${RUN_SAMPLES});`)).toEqual(
        SAMPLES.map(([, result]) => result)
      );
    }
  );
});

test("on MuJS, whose lastIndex counts bytes, matchAll steps past empty matches", () => {
  const source = `var found = [], matches = "ébé€b".matchAll(/b*/g), step;
    while (found.length < 20 && !(step = matches.next()).done) found.push([step.value[0], step.value.index]);`;
  const { code } = rewriters.text(source + printing("found"), { helpers: "inline" });
  expect(runOn("mujs", code)).toEqual(createRealm().evaluate(`${source} found`));
});
