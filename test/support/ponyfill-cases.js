import fc from "fast-check";
import { SHOW } from "./programs.js";

// Arguments are ES5 source text, so that any engine can make its own.
const literal = (text) =>
  JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
const textOf = (units, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength }).map(literal);

const SPACES = [
  ..." \t\n\v\f\r\xa0\u1680\u2000\u200a\u2028\u2029\u202f\u205f\u3000\ufeff\u180e\u200b\x85\0"
];
const text = fc.oneof(
  textOf(["a", "b", "ab", ","], 6),
  textOf(["a", "b"], 2),
  textOf([...SPACES, "a"], 4),
  textOf(["a", "\ud83d", "\ude00", "\udbff", "\udc00", "😀"], 4)
);
const marks = textOf(
  [..."ae\u00c5\u212b\u0301\u0323\u0307\u0344\ufb01\u1112\u1161\u11ab\ud55c\u0958\u1e69\u0f73"],
  6
);
const number = fc.oneof(
  fc.integer({ min: -3, max: 9 }).map(String),
  fc.constantFrom("0.5", "-0.5", "2.9", "-0", "NaN", "Infinity", "-Infinity", '"2"', '"x"')
);
const oddity = fc.constantFrom(
  "undefined",
  "null",
  "true",
  "12",
  "[]",
  '["a"]',
  "{}",
  "Object.create(null)"
);
const pattern = fc.constantFrom(
  "/a/",
  "/a/g",
  "/(a)(b)?/g",
  "/(?:)/g",
  "/b*/gi",
  "/(,)/",
  "/^|$/gm",
  "/\\//g",
  "/a*?/"
);
const template = textOf(["$", "$", "&", "`", "'", "1", "0", "<", "x"], 5);
const replacer = fc.constant(
  "function () { log.push([].slice.call(arguments)); return watched('$&'); }"
);
const codePoint = fc.oneof(
  fc.integer({ min: -1, max: 0x110000 }).map(String),
  fc.constantFrom("0xffff", "0x10000", "0x10ffff", "0x110000", "0xd800"),
  number
);
const rawTemplate = fc.array(text, { maxLength: 3 }).map((parts) => `{ raw: [${parts}] }`);

const PARAMETERS = {
  at: [text, number],
  codePointAt: [text, number],
  endsWith: [text, fc.oneof(text, text, pattern), number],
  fromCodePoint: [codePoint, codePoint],
  includes: [text, fc.oneof(text, text, pattern), number],
  isWellFormed: [text],
  matchAll: [text, fc.oneof(pattern, textOf(["a", "b", "."], 2))],
  normalize: [marks, fc.constantFrom('"NFC"', '"NFD"', '"NFKC"', '"NFKD"', '"nfc"')],
  padEnd: [text, number, text],
  padStart: [text, number, text],
  raw: [fc.oneof(rawTemplate, fc.constant('{ raw: "abc" }')), text, number],
  repeat: [text, number],
  replaceAll: [text, fc.oneof(text, text, pattern), fc.oneof(template, replacer)],
  split: [text, fc.oneof(text, pattern), number],
  startsWith: [text, fc.oneof(text, text, pattern), number],
  substr: [text, number, number],
  toWellFormed: [text],
  trim: [text],
  trimEnd: [text],
  trimLeft: [text],
  trimRight: [text],
  trimStart: [text]
};

export const METHODS = Object.keys(PARAMETERS);
export const isStatic = (name) => name === "raw" || name === "fromCodePoint";

/** Seeded lists of arguments, the string first. `extra` are more values to try in any place. */
export function casesOf(name, count, extra = []) {
  const vary = (usual) =>
    fc.oneof(
      { weight: 12, arbitrary: usual },
      { weight: 3, arbitrary: usual.map((value) => `watched(${value})`) },
      { weight: 1, arbitrary: oddity },
      ...extra.map((value) => ({ weight: 1, arbitrary: fc.constant(value) }))
    );
  const lists = fc
    .tuple(fc.tuple(...PARAMETERS[name].map(vary)), fc.constantFrom(3, 3, 3, 2, 1))
    .map(([values, length]) => values.slice(0, length).join(", "));
  return fc.sample(lists, { seed: 262, numRuns: count });
}

/** ES5 source that defines `outcome(run)`: a call's result or error type, and its coercions. */
export const OUTCOME = `${SHOW}
var log;
function watched(value) {
  var primitive = Object(value) === value ? String(value) : value;
  return {
    toString: function () { log.push("toString", primitive); return primitive; },
    valueOf: function () { log.push("valueOf", primitive); return primitive; }
  };
}
function outcome(run) {
  log = [];
  try {
    var result = run();
    if (result && result.next) {
      for (var matches = [], step; !(step = result.next()).done; ) matches.push([step.value, step.value.index]);
      result = matches;
    }
    return show([result, log]);
  } catch (error) {
    return show([error.name, log]);
  }
}`;

/** ES5 source of a list with each case's outcome for the function that `callee` names. */
export function outcomesSource(callee, cases) {
  const calls = cases.map((values) => `outcome(function () { return ${callee}(${values}); })`);
  return `[\n${calls.join(",\n")}\n]`;
}

export const nativeCallee = (name) =>
  isStatic(name) ? `String.${name}` : `String.prototype.${name}.call`;

/** The cases whose outcomes differ, for a failure that says which. */
export function differences(cases, actual, expected) {
  return cases
    .map((values, index) => ({ values, actual: actual[index], expected: expected[index] }))
    .filter((entry) => entry.actual !== entry.expected)
    .slice(0, 5);
}

/** Cases that reach what no ponyfill replaces: a regular expression's coercions, a function's text. */
export const ENGINES_OWN = { replaceAll: /\/g\w*, watched|watched\(function/ };
