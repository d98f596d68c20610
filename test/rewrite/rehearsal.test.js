// A rehearsal runs the fallbacks on a current engine.
import { swcPlugin } from "string-ponyfills/swc";
import { describe, expect, test } from "vitest";
import { catalogue, holderOf } from "../../dist/esm/src/catalogue/built-ins.js";
import { nodeBinary } from "../../scripts/node-binary.js";
import { bundle } from "../../scripts/size/bundle.js";
import { nativeResults, resultsOn, scriptOf } from "../support/beyond-strings.js";
import { cli } from "../support/check.js";
import { MINIFIERS } from "../support/compilers.js";
import { readPrograms } from "../support/programs.js";
import { createProject } from "../support/project.js";
import { allImportedGuards, eachRewriter, rewriters } from "../support/rewriters.js";

const OPTIONS = {
  targets: "node 6, ie 8",
  beyondStrings: true,
  normalize: "always",
  sourceType: "script",
  rehearse: true
};

const NATIVES = `global.natives = [${catalogue.map(({ fullName }) => fullName)}];`;
const onCurrentNode = (code) => resultsOn(nodeBinary(24), code, NATIVES);

/** For each built-in, an expression that is true if the function which a call would get is the engine's. */
const NATIVE_TESTS = catalogue
  .filter(({ name }) => name !== "globalThis")
  .map((row) => {
    const receiver = { "String.prototype": '""', "Array.prototype": "[]" }[holderOf(row)];
    const served = row.kind === "global" ? row.name : `${receiver ?? row.owner}.${row.name}`;
    return [row.fullName, `return ${served} === natives[${catalogue.indexOf(row)}]`];
  });

const IS_NATIVE = "const isNative = (re) => re.exec === RegExp.prototype.exec;";

describe.each(eachRewriter)("%s", (kind, rewrite) => {
  describe.each(["import", "inline"])("with helpers: %s", (helpers) => {
    const resultsOf = (programs, options) =>
      onCurrentNode(rewrite(scriptOf(programs), { ...OPTIONS, helpers, ...options }).code);
    const nativesUnder = (options) =>
      Object.entries(resultsOf(NATIVE_TESTS, options)).flatMap(([name, is]) =>
        is === "true" ? name : []
      );

    test("runs the fallback of each built-in that a target lacks, and of no other", () => {
      expect(nativesUnder({ rehearse: false })).toHaveLength(NATIVE_TESTS.length);
      expect(nativesUnder({})).toEqual([]);
      const inSafari = nativesUnder({ targets: "safari 15", include: ["padStart"] });
      expect(inSafari).toEqual(
        expect.arrayContaining(["String.prototype.padStart", "Object.entries"])
      );
      expect(inSafari).not.toContain("Array.prototype.at");
    });

    test("gives the natives' results", () => {
      const isBeyondSwc = ([name]) => /^(fallback|properties)/.test(name);
      const programs = ["every-guard", "beyond-strings", "regexps"]
        .flatMap((file) => readPrograms(file).map(([name, body]) => [`${name} in ${file}`, body]))
        .filter((program) => kind !== "swc" || !isBeyondSwc(program));
      expect(resultsOf(programs)).toEqual(nativeResults(programs));
    });

    test.each([
      ["safari 16", "[false,false,true,true,true,true]"],
      ["chrome 62", "[true,true,false,true,true,true]"],
      ["firefox 68", "[false,false,false,false,true,true]"]
    ])("imitates only what %s lacks and we serve", (targets, expected) => {
      const body = `${IS_NATIVE} return [/(?<=a)b/, new RegExp(id("(?<=a)")), /(?<n>a)/, /./s,
        new RegExp(id("a")), new RegExp(id("(?<=a)(?i:b)"))].map(isNative)`;
      expect(resultsOf([["a", body]], { targets }).a).toBe(expected);
    });

    test("calls a mock that takes a global's place", () => {
      const body = `const real = structuredClone(1);
        for (const name of ["structured" + "Clone", "queue" + "Microtask"]) global[name] = () => "mock";
        return [real, structuredClone(1), queueMicrotask(id), global.structuredClone(1)]`;
      expect(resultsOf([["a", body]]).a).toBe("[1,'mock','mock','mock']");
    });

    test("keeps the program's own method, and changes no built-in", () => {
      const body = `const all = () => [String, Array, Object, RegExp, Promise, global].map((owner) =>
          [owner, owner.prototype || {}].map((one) => Reflect.ownKeys(one).length));
        class Rows extends Array { at() { return "own" } }
        const before = String(all()), used = [id("a").at(0), id(new Rows()).at(0), /(?<=a)b/.test("ab")];
        return [used, before === String(all())]`;
      expect(resultsOf([["a", body]]).a).toBe("[['a','own',true],true]");
    });
  });

  test("imports the twins only under the option", () => {
    const source = "a.at(0); b = /(?<=a)/; c = a?.b.trim(); export {};";
    const guardsUnder = (rehearse) =>
      allImportedGuards(rewrite(source, { targets: "safari 15", rehearse }).code);
    expect(guardsUnder(true)).toEqual([
      "array-at-rehearsed",
      "at-rehearsed",
      "regexp-literal-rehearsed"
    ]);
    expect(guardsUnder(false)).toEqual(["array-at", "at", "regexp-literal"]);
  });
});

test.each(["import", "inline"])(
  "a build without the option holds nothing of it, with helpers: %s",
  (helpers) => {
    const { code } = rewriters.text(scriptOf(readPrograms("every-guard")), {
      ...OPTIONS,
      helpers,
      rehearse: false
    });
    expect(bundle(code, { target: "es2020", minify: false })).not.toMatch(
      /rehears|unlessNative|refuse[A-Z]/i
    );
  }
);

test("swcPlugin hands the option on", () => {
  expect(swcPlugin({ targets: "safari 15", rehearse: true })[1]).toMatchObject({ rehearse: true });
});

describe("check fails on a rehearsal", () => {
  const rehearsed = (source) => rewriters.text(source, { ...OPTIONS, targets: "safari 15" }).code;
  const outputs = [
    ["that imports its guards", () => rehearsed("self.f = (s) => s.at(0);")],
    ...Object.entries(MINIFIERS).flatMap(([name, minify]) =>
      ["s.at(0)", "/(?<=a)/.test(s)", "structuredClone(s)"].map((use) => [
        `of ${use}, minified by ${name}`,
        () => minify(bundle(rehearsed(`self.f = (s) => ${use};`), { target: "es2015" }))
      ])
    )
  ];

  test.each(outputs)("%s", (_, build) => {
    const { status, stdout } = cli(
      createProject({ "a.js": build() }),
      "check",
      "a.js",
      "--targets",
      "chrome 120"
    );
    expect([status, stdout]).toEqual([1, expect.stringContaining("a.js is a rehearsal")]);
  });
});
