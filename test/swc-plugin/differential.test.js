import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { byEffort } from "../support/effort.js";
import { generatePrograms } from "../support/generated-programs.js";
import { REPO } from "../support/realm.js";
import { allImportedGuards, rewriters } from "../support/rewriters.js";

const PACKAGES = `{marked,yaml,picomatch,svelte,terser,eslint${byEffort("", ",webpack")}}`;
const NAMES_METHOD = /\.(at|includes|trim|pad|starts|ends|matchAll|replaceAll|normalize|raw)/;

const MAY_HAVE_PATTERN = /\(\?<|\\p\{|RegExp\(/;

const NOT_IN_CRATE = ["flag-v", "modifiers"];

/** With a guard in every file, the ways of loading it can be compared too. */
const CHANGED = "\n;globalThis.x.repeat(0)";

/** Each site, guard and way of loading that only one of the two has. */
function compare(source, options) {
  const [text, swc] = [rewriters.text, rewriters.swc].map((rewrite) => {
    const { code, sites } = rewrite(source + CHANGED, options);
    const places = sites.map(
      ({ line, column, ...site }) => `${line}:${column} ${JSON.stringify(site)}`
    );
    const loading = /import _repeat|_repeat\w* = require|_stringPonyfills_/.exec(code);
    return new Set([...places, ...allImportedGuards(code), loading?.[0].replace(/\d/g, "")]);
  });
  const only = (label, one, other) =>
    [...one].flatMap((line) => (other.has(line) ? [] : `${label}: ${line}`));
  return { size: text.size, lines: [...only("text", text, swc), ...only("swc", swc, text)] };
}

function expectNoDifference(results, leastSize) {
  expect(results.filter(({ lines }) => lines.length > 0).slice(0, 10)).toEqual([]);
  expect(results.reduce((sum, { size }) => sum + size, 0)).toBeGreaterThan(leastSize);
}

test.each([
  ["methods", "ie 11", NAMES_METHOD, byEffort(1500, 4000)],
  ["patterns", "chrome 56", MAY_HAVE_PATTERN, 200]
])(
  "the plugin and the text transform find the same %s in real packages",
  (_, targets, search, least) => {
    const files = globSync(`node_modules/${PACKAGES}/**/*.{js,mjs,cjs}`, {
      cwd: REPO,
      absolute: true
    });
    const results = files.sort().flatMap((filename) => {
      const source = readFileSync(filename, "utf8");
      const options = {
        filename,
        targets,
        beyondStrings: true,
        exclude: NOT_IN_CRATE,
        include: ["repeat"]
      };
      return search.test(source) ? { filename, ...compare(source, options) } : [];
    });
    expectNoDifference(results, least);
  }
);

test.each([
  {},
  { beyondStrings: true, normalize: "always" },
  { arrays: false, targets: "chrome 80, firefox 42" }
])("and in generated programs, with %j", (options) => {
  const seed = 20261223 + JSON.stringify(options).length;
  const results = generatePrograms(seed, 400).map((source) => ({
    source,
    ...compare(source, { ...options, include: ["repeat"] })
  }));
  expectNoDifference(
    results.sort((one, other) => one.source.length - other.source.length),
    4000
  );
});
