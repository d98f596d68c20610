import { expect, test } from "vitest";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";
import { addedBytes, programCalling } from "../../scripts/size/bundle.js";
import { ALL_BUT_NORMALIZE } from "../../scripts/size/methods.js";
import { rewriters } from "../support/rewriters.js";

/** The most bytes that a call may add to a bundle, minified and gzipped. */
const BUDGETS = {
  at: 375,
  codePointAt: 465,
  endsWith: 565,
  fromCodePoint: 295,
  includes: 510,
  isWellFormed: 430,
  matchAll: 1360,
  normalize: 10_500,
  padEnd: 530,
  padStart: 530,
  raw: 245,
  repeat: 425,
  replaceAll: 795,
  split: 850,
  startsWith: 555,
  substr: 425,
  toWellFormed: 475,
  trim: 545,
  trimEnd: 520,
  trimLeft: 530,
  trimRight: 530,
  trimStart: 520
};

function bytesFor(methods, arrays = false) {
  const source = programCalling(methods);
  return addedBytes(
    source,
    rewriters.text(source, { targets: "ie 8", normalize: "always", arrays }).code
  );
}

test.each(catalogue.filter(({ owner }) => owner === "String"))(
  "$name keeps to its budget",
  (method) => {
    const bytes = bytesFor([method]);
    expect(bytes).toBeLessThanOrEqual(BUDGETS[method.name]);
    // A budget that has grown slack would let the next regression through.
    expect(bytes).toBeGreaterThan(BUDGETS[method.name] * 0.85);
  }
);

test.each([
  ["at", 750],
  ["includes", 940]
])("%s with arrays adds at most %i B", (name, budget) => {
  expect(bytesFor([{ name }], "auto")).toBeLessThanOrEqual(budget);
});

const bytesAddedTo = (body) => {
  const source = `export {}; window.run = function (text) { return ${body}; };`;
  const { code } = rewriters.text(source, { targets: "firefox 68" });
  return addedBytes(source.replace("<", "").replace("/u", "/"), code);
};

test("the helper for regular expressions adds at most 5,800 B", () => {
  expect(bytesAddedTo("/(?<=a)b/.test(text)")).toBeLessThanOrEqual(5800);
});

test("the guards for patterns from elsewhere add at most 300 B", () => {
  expect(bytesAddedTo("[new RegExp(text), text.match(text)]")).toBeLessThanOrEqual(300);
});

test("a property adds its data once, and Letter takes at most 1,400 B", () => {
  const several = String.raw`[/\p{L}/u, /\P{Letter}+/u, "\\p{gc=L}"]`;
  const helper = bytesAddedTo('[/(?<=a)b/, "(?<=a)"]');
  expect(bytesAddedTo(several) - helper).toBeLessThanOrEqual(1400);
});

test("all methods but normalize add under 3,400 B with arrays", () => {
  expect(bytesFor(ALL_BUT_NORMALIZE, "auto")).toBeLessThan(3400);
});

test("beyond strings, the median built-in adds at most 615 B, and none over 1,900 B", () => {
  const sizes = catalogue
    .filter(({ isBeyondStrings }) => isBeyondStrings)
    .map((row) => programCalling([row]))
    .map((source) => addedBytes(source, rewriters.text(source, { beyondStrings: true }).code))
    .sort((one, other) => one - other);
  expect(sizes[sizes.length >> 1]).toBeLessThanOrEqual(615);
  expect(sizes.at(-1)).toBeLessThanOrEqual(1900);
});
