import browserslist from "browserslist";
import { missingMethods } from "string-ponyfills";
import { expect, test } from "vitest";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";

const STRING_METHODS = catalogue.filter(({ owner }) => owner === "String").map(({ name }) => name);
const IE8_REPAIRS = ["split", "substr"];
const NEWER_THAN_ES5 = STRING_METHODS.filter((name) => ![...IE8_REPAIRS, "trim"].includes(name));
const WELL_FORMED = ["isWellFormed", "toWellFormed"];

test.each([
  ["chrome 120", []],
  ["safari TP", []],
  ["last 1 and_chr version, last 1 and_ff version, last 1 android version", []],
  ["chrome 92", WELL_FORMED],
  [
    ["chrome 120", "firefox 89"],
    ["at", ...WELL_FORMED]
  ],
  ["kaios 3.0-3.1", ["at", ...WELL_FORMED]],
  ["op_mini all", NEWER_THAN_ES5],
  ["chrome 120, op_mini all", NEWER_THAN_ES5],
  ["ie 8", STRING_METHODS],
  [{ chrome: 999 }, []],
  [{ node: "current" }, []],
  [{ node: process.version }, []],
  [{ electron: "14.0" }, WELL_FORMED],
  [{ browsers: "chrome 60", chrome: "92" }, WELL_FORMED],
  [{ browsers: "op_mini all", safari: "tp" }, NEWER_THAN_ES5],
  [{ esmodules: "intersect", browsers: "chrome >= 100, ie 11" }, WELL_FORMED]
])("%j lacks %j", (targets, names) => {
  expect(missingMethods(targets)).toEqual(names);
});

test.each([
  ["padStart", "safari 10", "safari 10.1"],
  ["padEnd", "ios_saf 10.0-10.2", "ios_saf 10.3"],
  ["trim", "safari 12", "safari 12.1"],
  ["trim", "node 8.0", "node 8.17"],
  ["matchAll", "chrome 79", "chrome 80"],
  ["matchAll", "node 12.22", "node 14.0"],
  ["includes", "firefox 39", "firefox 40"],
  ["at", "ios_saf 15.2-15.3", "ios_saf 15.4"],
  ["replaceAll", "samsung 13.0", "samsung 14.0"],
  ["trimStart", "kaios 2.5", "kaios 3.0-3.1"],
  ["trimStart", { esmodules: true }, { esmodules: "intersect", browsers: "chrome >= 100" }],
  ["at", { hermes: "0.7" }, { hermes: "0.13" }],
  ["at", { "react-native": "0.70" }, { "react-native": "0.71" }],
  ["split", "ie 8", "ie 9"],
  ["substr", "ie 6", "ie 9, android 2.1, bb 7, opera 9"]
])("%s is lacking in %j and not in %j", (name, before, after) => {
  expect(missingMethods(before)).toContain(name);
  expect(missingMethods(after)).not.toContain(name);
});

test("every browser that browserslist knows is handled, and no release loses a method", () => {
  for (const [family, { versions }] of Object.entries(browserslist.data)) {
    const lacking = versions.map((version) => missingMethods(`${family} ${version}`));
    lacking.slice(1).forEach((names, index) => {
      expect(lacking[index], `${family} ${versions[index + 1]}`).toEqual(
        expect.arrayContaining(names)
      );
    });
  }
});
