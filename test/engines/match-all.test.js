import * as swc from "@swc/core";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { createProject, outputOf } from "../support/project.js";
import { createRealm } from "../support/realm.js";
import { preset, rewriters, runBabel } from "../support/rewriters.js";

const swcWith = (jsc) => (code) =>
  swc.transformSync(code, { isModule: false, jsc: { target: "es5", ...jsc } }).code;
const COMPILERS = {
  tsc: (code) =>
    ts.transpileModule(code, { compilerOptions: { target: "ES5", downlevelIteration: true } })
      .outputText,
  SWC: swcWith({}),
  "loose SWC": swcWith({ loose: true }),
  Babel: (code) =>
    runBabel(
      code,
      {},
      { plugins: [], sourceType: "script", targets: "ie 11", presets: [preset("env")] }
    ).code
};

const COUNTING = `let runs = 0; const { exec } = RegExp.prototype;
  RegExp.prototype.exec = function (text) { runs++; return exec.call(this, text); };`;
const PROGRAMS = {
  spread: "return [...text.matchAll(/\\d+/g)].map((match) => match[0] + match.index)",
  "spread of a variable": "const all = text.matchAll(/\\d+/g); return Math.max(...all)",
  destructuring:
    "const [, [second], ...rest] = text.matchAll(/\\d+/g); return [second, rest.length]",
  "a plain Array.from": `if (typeof process === "object") Array.from = (list) => [].slice.call(list);
    return Array.from(text.matchAll(/\\d+/g)).length + [...text.matchAll(/a/g)].length`,
  "a lazy next": `${COUNTING} return [text.matchAll(/\\d+/g).next().value[0], runs]`,
  "a loop":
    "const all = []; for (const [match] of text.matchAll(/\\d+/g)) all.push(match); return all",
  "a lazy loop": `${COUNTING} const all = text.matchAll(/\\d+/g); for (const match of all) break; return runs < 3`
};

const moduleOf = (body) =>
  `var text = "${Array.from({ length: 20 }, (_, index) => `a${index}`).join(" ")}";
  var result = JSON.stringify((() => { ${body} })());`;
const guarded = (code) => rewriters.text(code, { sourceType: "script" }).code;
const runOn = (release, code) =>
  outputOf(nodeBinary(release), ["main.js"], {
    cwd: createProject({ "main.js": `${code}; process.stdout.write(result)` })
  });

describe.each(["0.10", "4"])("on Node %s", (release) => {
  describe.each(Object.entries(COMPILERS))("after %s", (compiler, compile) => {
    // SWC's loop reads `Symbol.iterator`, even over an array. Its loose spread takes only arrays.
    const canRun = ([name]) =>
      name.endsWith("loop") ? compiler !== "SWC" || release !== "0.10" : compiler !== "loose SWC";
    test.each(Object.entries(PROGRAMS).filter(canRun))("%s", (name, body) => {
      const source = moduleOf(body);
      const expected = createRealm().evaluate(`${source} result`);
      expect(runOn(release, compile(guarded(source)))).toBe(expected);
      // In a package that was compiled first, no loop is left to see.
      if (name !== "a lazy loop") expect(runOn(release, guarded(compile(source)))).toBe(expected);
    });
  });
});

test("Babel's lowered named groups survive on Node 4", () => {
  const source = moduleOf(
    "return [...text.matchAll(/a(?<number>\\d)\\b/g)].map(({ groups }) => groups.number)"
  );
  expect(runOn("4", COMPILERS.Babel(guarded(source)))).toBe(
    createRealm().evaluate(`${source} result`)
  );
});
