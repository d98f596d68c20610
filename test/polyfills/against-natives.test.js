import { describe, expect, test } from "vitest";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";
import { toSlug } from "../../dist/esm/src/catalogue/guard-names.js";
import {
  DELETE_ARRAY_NATIVES,
  DELETE_NATIVES,
  DELETE_REGEXP_MATCH_ALL,
  DELETE_SYMBOLS
} from "../support/natives.js";
import {
  casesOf,
  differences,
  METHODS,
  nativeCallee,
  OUTCOME,
  outcomesSource
} from "../support/ponyfill-cases.js";
import { createRealm } from "../support/realm.js";

const DELETE_ALL = `${DELETE_NATIVES} delete String.prototype.substr;`;
const NEWER_VALUES = [
  "Symbol()",
  "1n",
  "/\\u{1F600}|/gu",
  "{ [Symbol.match]: true, flags: 'g' }",
  "{ [Symbol.toStringTag]: 'RegExp' }",
  "Object.assign(/a/g, { [Symbol.match]: false, lastIndex: 1 })",
  "{ [Symbol.replace]: (...all) => all, [Symbol.matchAll]: (...all) => all, [Symbol.split]: (...all) => all }"
];

test("every method has cases", () => {
  expect(METHODS).toEqual(
    catalogue.filter(({ owner }) => owner === "String").map(({ name }) => name)
  );
});

describe.each([
  ["without the method", DELETE_ALL, NEWER_VALUES],
  ["without RegExp's matchAll", DELETE_ALL + DELETE_REGEXP_MATCH_ALL, NEWER_VALUES],
  ["without Symbol", DELETE_ALL + DELETE_SYMBOLS, []],
  ["with the native", "", NEWER_VALUES]
])("%s", (_, engine, extra) => {
  test.each(METHODS)("%s equals the native in result, error type and coercions", (name) => {
    const cases = casesOf(name, 2500, extra);
    const realm = createRealm(
      engine + OUTCOME + (name === "split" && engine ? "delete String.prototype.split;" : "")
    );
    realm.evaluate("globalThis").ponyfill = realm.require(`string-ponyfills/${toSlug(name)}`);
    const expected = createRealm(OUTCOME).evaluate(outcomesSource(nativeCallee(name), cases));
    expect(differences(cases, realm.evaluate(outcomesSource("ponyfill", cases)), expected)).toEqual(
      []
    );
  });
});

test.each(["at", "includes"])("arrays' %s equals the native", (name) => {
  const lists = ["[]", "[1, , NaN, 0]", "['a', undefined]", "new Float64Array([NaN, -0, 1])"];
  const values = [
    "",
    "0",
    "-0",
    "NaN",
    "undefined",
    "-1",
    "watched(1)",
    "1, 1",
    "NaN, -2",
    "1, -9",
    "0, Infinity"
  ];
  const cases = lists.flatMap((list) => values.map((value) => `(${list}).${name}(${value})`));
  const outcomes = (realm, guard) => {
    realm.evaluate("globalThis").guard = guard;
    return cases.map((call) => realm.evaluate(`outcome(() => guard${call})`));
  };
  const old = createRealm(DELETE_ARRAY_NATIVES + OUTCOME);
  expect(outcomes(old, old.require(`string-ponyfills/guards/array-${name}`))).toEqual(
    outcomes(createRealm(OUTCOME), (value) => value)
  );
});

test.each(["trim", "trimStart", "trimEnd"])("%s knows every code unit", (name) => {
  const ponyfill = createRealm(DELETE_NATIVES).require(`string-ponyfills/${toSlug(name)}`);
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(units.filter((unit) => ponyfill(unit) !== unit[name]())).toEqual([]);
});

test("long strings work", () => {
  const { require } = createRealm(DELETE_NATIVES);
  const spaces = `a${" ".repeat(2_000_000)}a`;
  expect(require("string-ponyfills/trim")(` ${spaces} `) === spaces).toBe(true);
  expect(require("string-ponyfills/replace-all")(spaces, " ", "")).toBe("aa");
  expect(require("string-ponyfills/repeat")("ab", 5_000_000)).toHaveLength(10_000_000);
  expect(require("string-ponyfills/repeat")("", 2 ** 53)).toBe("");
  expect(() => require("string-ponyfills/repeat")("a", 2 ** 32 + 1)).toThrow("Invalid count");
  const marks = require("string-ponyfills/normalize")(`x${"\u0301\u0323".repeat(500_000)}`, "NFD");
  expect(marks === `x${"\u0323".repeat(500_000)}${"\u0301".repeat(500_000)}`).toBe(true);
});
