import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { bundle } from "../../scripts/size/bundle.js";
import { nativeResults, resultsOn, scriptOf } from "../support/beyond-strings.js";
import { namedByCheck } from "../support/check.js";
import { readPrograms } from "../support/programs.js";
import { createProject, run } from "../support/project.js";
import { eachRewriter, rewriters } from "../support/rewriters.js";
import ponyfills from "../../dist/esm/polyfills/methods/structured-clone.js";

const PROGRAMS = readPrograms("web");
// Node's own `fetch` needs the others.
const WITHOUT_THEM =
  "delete global.structuredClone; delete URL.parse; delete URL.canParse; delete AbortSignal.any; delete AbortSignal.timeout;";
const OPTIONS = { targets: "node 8, safari 12", beyondStrings: true, sourceType: "script" };

describe.each(eachRewriter)("%s", (_, rewrite) => {
  test.each([
    ["Node 10", 10, PROGRAMS.filter(([name]) => !name.startsWith("newer"))],
    ["Node 24", 24, PROGRAMS],
    ["Node 24 without them", 24, PROGRAMS, WITHOUT_THEM]
  ])("%s gives the natives' results", (_, release, programs, setup) => {
    const expected = nativeResults(programs);
    expect(Object.values(expected).filter((result) => result.includes("Error: "))).toEqual([]);
    for (const helpers of ["import", "inline"])
      expect(
        resultsOn(
          nodeBinary(release),
          rewrite(scriptOf(programs), { ...OPTIONS, helpers }).code,
          setup
        )
      ).toEqual(expected);
  });
});

test("structuredClone gives what the native gives for seeded random values", () => {
  const kinds =
    "BigInt BoxedValues Date Map Set NullPrototype SparseArray TypedArray UnicodeString".split(" ");
  const value = fc.anything(Object.fromEntries(kinds.map((kind) => [`with${kind}`, true])));
  const agrees = (given) =>
    expect(ponyfills.structuredClone(given)).toStrictEqual(structuredClone(given));
  fc.assert(
    fc.property(value, (given) => void agrees(given)),
    { seed: 1, numRuns: 3000 }
  );
});

test("a timeout does not keep Node alive", () => {
  const { code } = rewriters.text("AbortSignal.timeout(1e9);", OPTIONS);
  const cwd = createProject({ "setup.js": WITHOUT_THEM, "main.js": code });
  expect(
    run(nodeBinary(24), ["-r", "./setup.js", "main.js"], { cwd, timeout: 60_000 }).status
  ).toBe(0);
});

test.each([
  ["URL.canParse(a)", "ie 11", ["new URL"]],
  ["AbortSignal.timeout(a)", "safari 11", ["AbortController", "AbortSignal"]],
  ["structuredClone(a)", "ie 10", ["ArrayBuffer.isView", "Map", "Set"]],
  ["[structuredClone(a), URL.parse(a), AbortSignal.any(a)]", "safari 13", []]
])("for %s, a bundle for %s is told of %j", async (call, targets, expected) => {
  const { code } = rewriters.text(`window.run = function (a) { return ${call}; };`, {
    ...OPTIONS,
    targets
  });
  expect(
    await namedByCheck(createProject({ "out/a.js": bundle(code) }), "out", "--targets", targets)
  ).toEqual(expected);
});

test("structuredClone copies any depth, and another realm's values into this one", () => {
  let deep = [];
  for (let level = 0; level < 100_000; level++) deep = [new Map([[1, deep]])];
  expect(ponyfills.structuredClone(deep)[0]).toBeInstanceOf(Map);
  const foreign = runInNewContext(
    "[new Date(1), new Map(), /a/, new Uint8Array(1), new RangeError(), []]"
  );
  const classes = [Date, Map, RegExp, Uint8Array, RangeError, Array];
  expect(ponyfills.structuredClone(foreign).map(({ constructor }) => constructor)).toEqual(classes);
});

test("AbortSignal.any lets go of results that nothing uses, and still tells those with a listener", () => {
  const source = `const { signal } = (global.source = new AbortController()), told = [];
    AbortSignal.any([signal]).addEventListener("abort", () => told.push("listener"));
    AbortSignal.any([signal]).onabort = () => told.push("handler");
    const held = AbortSignal.any([signal]);
    const refs = Array.from({ length: 20000 }, () => new WeakRef(AbortSignal.any([signal])));
    setTimeout(() => {
      gc();
      const listeners = require("events").getEventListeners(signal, "abort").length;
      global.source.abort();
      console.log(JSON.stringify([refs.filter((ref) => ref.deref()).length, listeners, told, held.aborted]));
    });`;
  const { code } = rewriters.text(source, OPTIONS);
  const cwd = createProject({ "setup.js": WITHOUT_THEM, "main.js": code });
  const { stdout } = run(nodeBinary(24), ["--expose-gc", "-r", "./setup.js", "main.js"], { cwd });
  expect(JSON.parse(stdout)).toEqual([256, 2, ["listener", "handler"], true]);
});
