import { parse } from "acorn";
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { inlineRuntime } from "../../dist/esm/src/plan/prelude/inline-runtime.js";
import { guardSlugs, ponyfillEntries } from "../../scripts/build/entries.js";
import { DELETE_ARRAY_NATIVES, DELETE_BEYOND_STRINGS, DELETE_NATIVES } from "../support/natives.js";
import {
  casesOf,
  METHODS,
  nativeCallee,
  OUTCOME,
  outcomesSource
} from "../support/ponyfill-cases.js";
import { createRealm } from "../support/realm.js";
import { toSlug } from "../../dist/esm/src/catalogue/guard-names.js";

const parseAsEs3 = (code) => parse(code, { ecmaVersion: 3, allowReserved: "never" });
const entries = [
  ...ponyfillEntries().map(([name]) => name),
  ...guardSlugs().map((slug) => `guards/${slug}`)
].map((name) => `string-ponyfills/${name}`);

test("apart from module syntax, all of it is ES3", () => {
  const files = globSync([
    "dist/*/polyfills/**/*.js",
    ".cache/package/guards/*.js",
    ...ponyfillEntries().map(([name]) => `dist/*/entries/${name}.js`)
  ]);
  expect(files.length).toBeGreaterThan(200);
  for (const file of files) {
    const code = readFileSync(file, "utf8").replace(/^(import|export) .*;$/gm, "");
    expect(() => parseAsEs3(code), file).not.toThrow();
  }
  expect(() => parseAsEs3(`(function () {${inlineRuntime(guardSlugs())}})`)).not.toThrow();
});

// `flags` stays, as V8's own RegExp methods read it. The old engines in test/engines have none.
test("named numbers are written out, and leave no import that a bundler would warn of", () => {
  const modules = globSync("dist/esm/polyfills/**/*.js").map((file) => readFileSync(file, "utf8"));
  expect(modules.filter((code) => /^import ['"]|^var [A-Z_]+ = \d+;/m.test(code))).toEqual([]);
  expect(modules.join()).toContain("length >= 1073741824");
});

const KEEP_ONLY_ES3 = `(function (names, ES3) {
  var owners = [globalThis, Object, Object.prototype, Function.prototype, Array, Array.prototype, String,
    String.prototype, Number, Math, RegExp.prototype];
  owners.forEach(function (owner) {
    names(owner).forEach(function (name) { if (ES3.indexOf(" " + name + " ") < 0) doomed.push([owner, name]); });
  });
  for (var index = 0; index < doomed.length; index++) delete doomed[index][0][doomed[index][1]];
})(Object.getOwnPropertyNames, " Object Function Array String Number Boolean Math RegExp Error TypeError \
RangeError NaN Infinity undefined prototype constructor length toString valueOf hasOwnProperty call apply \
push pop slice join concat unshift fromCharCode charAt charCodeAt indexOf replace split substring floor ceil \
max min exec test source global ignoreCase multiline flags ");`;

test.each(METHODS)("%s needs no built-in newer than ES3", (name) => {
  const realm = createRealm(
    `var doomed = []; ${DELETE_NATIVES} ${KEEP_ONLY_ES3} delete Array.prototype.indexOf;`
  );
  expect(realm.evaluate("typeof JSON + typeof Object.keys + typeof [].map + typeof Symbol")).toBe(
    "undefined".repeat(4)
  );
  const ponyfill = realm.require(`string-ponyfills/${toSlug(name)}`);
  const cases = casesOf(name, 200).filter((values) => !/watched|Object\.create/.test(values));
  const expected = createRealm(OUTCOME).evaluate(outcomesSource(nativeCallee(name), cases));
  const outcome = createRealm(OUTCOME).evaluate("outcome");
  const actual = cases.map((values) =>
    outcome(() => ponyfill(...Array.from(realm.evaluate(`[${values}]`))))
  );
  expect(actual).toEqual([...expected]);
});

test.each(["", DELETE_NATIVES + DELETE_ARRAY_NATIVES + DELETE_BEYOND_STRINGS])(
  "loading everything changes no global (%#)",
  (engine) => {
    const realm = createRealm(engine);
    const snapshot =
      realm.evaluate(`() => [this, Object, Promise, Map, RegExp, String, String.prototype, Array.prototype, RegExp.prototype, Object.prototype]
    .map((owner) => Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key).value]))`);
    const flatSnapshot = () => [].flat.call(snapshot(), 2);
    const before = flatSnapshot();
    entries.forEach(realm.require);
    const after = flatSnapshot();
    expect(after.length).toBe(before.length);
    expect(after.every((value, index) => Object.is(value, before[index]))).toBe(true);
  }
);

test.each(entries)("%s is one function, by require and by import", async (entry) => {
  const required = createRealm("", { URL, AbortSignal }).require(entry);
  expect(required).toBeTypeOf("function");
  expect(required.default).toBe(required);
  expect((await import(entry)).default.name).toBe(required.name);
});
