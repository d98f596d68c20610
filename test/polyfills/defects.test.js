import { expect, test } from "vitest";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";
import { toSlug } from "../../dist/esm/src/catalogue/guard-names.js";
import { DELETE_SYMBOLS } from "../support/natives.js";
import { createRealm } from "../support/realm.js";

// These defects are imitated from their descriptions; test/engines meets others in real engines.
const patch = (name, body) => `(function (sound) {
  String.prototype.${name} = function (first, second) { ${body} };
})(String.prototype.${name});`;

const SAFARI_10 = `var navigator = { userAgent: "Mozilla/5.0 (iPhone) AppleWebKit/602.4.6 Mobile/14D27" };`;
const IE8_SPLIT =
  DELETE_SYMBOLS +
  patch(
    "split",
    `if (first === undefined) return [String(this)];
     if (!(first instanceof RegExp)) return sound.call(this, first, second);
     var marked = this.replace(RegExp(first.source, "g"), "\\0");
     return sound.call(marked, "\\0").filter(Boolean).slice(0, second);`
  );

test.each([
  ["padStart", SAFARI_10 + patch("padStart", "return null + this"), '"1"', '3, "0"'],
  ["padEnd", SAFARI_10 + patch("padEnd", "return this + null"), '"1"', '3, "0"'],
  [
    "trim",
    patch("trim", "return this.replace(/^[\\s\\u180e]+|[\\s\\u180e]+$/g, '')"),
    '"\\u180ea"',
    ""
  ],
  ["trimStart", patch("trimStart", "return this.replace(/^[\\s\\x85]+/, '')"), '"\\x85a"', ""],
  ["trimEnd", patch("trimEnd", "return this.replace(/[^\\S\\ufeff]+$/, '')"), '"a\\ufeff"', ""],
  ["includes", patch("includes", "return this.indexOf(first) >= 0"), '"/a/"', "/a/"],
  ["startsWith", patch("startsWith", "return this.indexOf(first) === 0"), '"/a/"', "/a/"],
  ["endsWith", patch("endsWith", "return sound.call(this, String(first))"), '"/a/"', "/a/"],
  ["matchAll", patch("matchAll", "return first[Symbol.matchAll](this)"), '"aa"', "/a/"],
  ["normalize", patch("normalize", "return String(this)"), '"\\u00e9"', '"NFD"'],
  [
    "substr",
    patch("substr", "return sound.call(this, Math.max(first, 0), second)"),
    '"abc"',
    "-2, 1"
  ],
  ["split", IE8_SPLIT, '"a1b"', "/(\\d)(x)?/"],
  ["split", IE8_SPLIT, '",a,,b,"', "/,/"],
  ["split", IE8_SPLIT, '"a,,b"', "/,/, 2"],
  ["split", IE8_SPLIT, '"a"', "undefined, 0"]
])("a defective %s is mended (%#)", (name, defect, receiver, values) => {
  const outcome = (realm, guard = (value) => value) =>
    realm.evaluate(`(guard) => {
      try { return JSON.stringify(guard(${receiver}).${name}(${values})) } catch (error) { return error.name }
    }`)(guard);
  const realm = createRealm(defect);
  const expected = outcome(createRealm());
  expect(outcome(realm)).not.toBe(expected);
  expect(outcome(realm, realm.require(`string-ponyfills/guards/${toSlug(name)}`))).toBe(expected);
});

test.each(catalogue)("the guard $slug is the identity on a current engine", ({ slug, owner }) => {
  const realm = createRealm();
  const receiver = realm.evaluate({ string: "'a'", static: "String", array: "[]" }[owner]);
  expect(realm.require(`string-ponyfills/guards/${slug}`)(receiver)).toBe(receiver);
});
