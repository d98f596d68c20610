// Programs that use every guard, through each minifier with the harshest mangling that it has.
import * as swc from "@swc/core";
import { buildSync, transformSync } from "esbuild";
import { minifySync as oxc } from "rolldown/utils";
import { minify_sync as terser } from "terser";
import { describe, expect, test } from "vitest";
import { domprops } from "../../node_modules/terser/tools/domprops.js";
import { guardSlugs } from "../../scripts/build/entries.js";
import { nodeBinary } from "../../scripts/node-binary.js";
import { resultsOn, scriptOf } from "../support/beyond-strings.js";
import { check, CLEAN } from "../support/check.js";
import { DELETE_ARRAY_NATIVES, DELETE_BEYOND_STRINGS, DELETE_NATIVES } from "../support/natives.js";
import { readPrograms } from "../support/programs.js";
import { createProject } from "../support/project.js";
import { allImportedGuards, eachRewriter, rewriters } from "../support/rewriters.js";

/** The names of built-ins, without which no program survives. Its own hardly ever start with `_`. */
const BUILT_INS = [
  ...domprops,
  ..."canParse groupBy isWellFormed toWellFormed withResolvers".split(" ")
].filter((name) => !name.startsWith("_"));

const withTerser = (properties) => (code) =>
  terser(code, {
    toplevel: true,
    compress: { booleans_as_integers: true, passes: 2 },
    mangle: { properties: { ...properties, reserved: BUILT_INS } }
  }).code;

const withEsbuild = (mangleQuoted) => (code) =>
  transformSync(code, {
    minify: true,
    target: "es2015",
    mangleProps: /./,
    reserveProps: new RegExp(`^(${BUILT_INS.filter((name) => /^\w+$/.test(name)).join("|")})$`),
    mangleQuoted
  }).code;

const MANGLERS = {
  Terser: withTerser({}),
  "Terser, keeping what is quoted": withTerser({ keep_quoted: "strict" }),
  esbuild: withEsbuild(false),
  "esbuild, with what is quoted": withEsbuild(true),
  SWC: (code) =>
    swc.minifySync(code, {
      compress: { booleans_as_integers: true },
      mangle: { props: { reserved: BUILT_INS } },
      module: "unknown"
    }).code,
  Oxc: (code) =>
    oxc("a.js", code, {
      compress: { target: "es2015" },
      mangleProps: { include: /./, reserved: BUILT_INS, quoted: true }
    }).code
};

const OPTIONS = {
  targets: "node 6, ie 8",
  beyondStrings: true,
  normalize: "always",
  sourceType: "script"
};
const ENGINES = {
  "Node 24": [24],
  "Node 24 without its natives": [
    24,
    DELETE_NATIVES + DELETE_ARRAY_NATIVES + DELETE_BEYOND_STRINGS
  ],
  "Node 6": [6]
};

/** Only an earlier release, or a test runner, imports these. */
const NOT_EMITTED = /^(pattern|global-pattern|reg-exp|regexp-(global-)?argument|unless-nullish)$/;

const bundled = (contents, resolveDir = import.meta.dirname) =>
  buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    target: "es2015",
    write: false,
    logLevel: "silent"
  }).outputFiles[0].text;

const resultsIn = (engine, code) =>
  resultsOn(nodeBinary(ENGINES[engine][0]), code, ENGINES[engine][1]);

const PROGRAMS = readPrograms("every-guard");
const WEB = PROGRAMS.findIndex(([name]) => name === "web");
/** A mangler would rename the results' keys, if they were the programs' names. */
const SOURCE = scriptOf(PROGRAMS.map(([, body], index) => [index, body]));

test("the programs use every guard", () => {
  const forSafari = rewriters.text(SOURCE, { targets: "safari 15" }).code;
  const used = allImportedGuards(rewriters.text(SOURCE, OPTIONS).code + forSafari);
  const unused = guardSlugs().filter((slug) => !used.includes(slug) && !NOT_EMITTED.test(slug));
  expect(unused).toEqual(["extension"]);
});

describe("check", () => {
  const source =
    "export const f = (s, list) => [s.at(-1), list.findLast(f), /(?<=a)b/.test(s)]; self.f = f;";
  const built = () => bundled(rewriters.text(source, OPTIONS).code);
  const FLAGS = ["--targets", "node 6", "--beyond-strings", "--strict"];
  const checked = (code, ...flags) =>
    check(createProject({ "out/a.js": code }), "out", ...FLAGS, ...flags);

  test("says that the marks are renamed, and still finds a call with no guard", async () => {
    const code = MANGLERS.Terser(built());
    expect(await checked(code)).toMatchObject({
      status: 1,
      findings: [],
      doubtful: [{ method: "marks", reason: expect.stringContaining("reserveProps: /^ponyfill/") }]
    });
    expect(await checked(code, "--exclude", "marks")).toEqual(CLEAN);
    expect((await checked(`${code};self.g = (s) => s.at(0);`)).findings).toMatchObject([
      { method: "at" }
    ]);
  });

  test.each([
    ["Terser", withTerser({ regex: /^(?!ponyfill)/ })],
    [
      "esbuild",
      (code) =>
        transformSync(code, { mangleProps: /^pony|^packed/, reserveProps: /^ponyfill/ }).code
    ],
    [
      "Oxc",
      (code) =>
        oxc("a.js", code, {
          compress: false,
          mangleProps: { include: /./, exclude: /^ponyfill/, reserved: BUILT_INS }
        }).code
    ]
  ])("passes once %s has the setting that it advises", async (_, mangle) => {
    expect(await checked(mangle(built()))).toEqual(CLEAN);
  });
});

describe.each(Object.entries(MANGLERS))("%s", (_, mangle) => {
  test.each(["import", "inline"])("leaves every guard working, with helpers: %s", (helpers) => {
    const expected = resultsIn("Node 24", SOURCE);
    expect(Object.values(expected).filter((result) => result.includes("Error"))).toEqual([]);
    expect(resultsIn("Node 24", mangle(bundled(SOURCE)))).toEqual(expected);
    const code = mangle(bundled(rewriters.text(SOURCE, { ...OPTIONS, helpers }).code));
    expect(code).not.toContain(".ponyfill");
    expect(resultsIn("Node 24", code)).toEqual(expected);
    expect(resultsIn("Node 24 without its natives", code)).toEqual(expected);
    // It has no `URL` and no `AbortSignal` to build on.
    expect({ ...resultsIn("Node 6", code), [WEB]: expected[WEB] }).toEqual(expected);
  });

  test.each(eachRewriter)("leaves an extension and a property working after %s", (_, rewrite) => {
    const root = createProject({ "shout.js": 'module.exports = (text) => text + "!";' });
    const body = String.raw`const { shout, trim } = String.prototype;
      return [id("a").shout(), id("b")["shout"](), shout.call("c"), trim.call(" d"), /\p{L}/u.test("é")]`;
    const options = { ...OPTIONS, root, extensions: { shout: "./shout.js" } };
    const { code } = rewrite(`${scriptOf([[0, body]])} exports;`, {
      ...options,
      filename: `${root}/a.js`
    });
    expect(resultsIn("Node 6", mangle(bundled(code, root)))).toEqual({
      0: "['a!','b!','c!','d',true]"
    });
  });
});
