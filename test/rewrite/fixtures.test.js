import { readFileSync } from "node:fs";
import path from "node:path";
import { missingMethods } from "string-ponyfills";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { DELETE_BEYOND_STRINGS } from "../support/natives.js";
import { createRealm, REPO, toCommonJs } from "../support/realm.js";
import { allImportedGuards, eachRewriter, rewriters } from "../support/rewriters.js";

/** A script that leaves an engine with no more than the fixture's targets have. */
function likeTargets({ targets, include = [], exclude = [], arrays, beyondStrings }) {
  const names = [...missingMethods(targets), ...include].filter((name) => !exclude.includes(name));
  const deletions = names.map((name) => `delete String.prototype.${name}; delete String.${name};`);
  return (
    deletions.join("") +
    (beyondStrings ? DELETE_BEYOND_STRINGS : "") +
    (arrays === false ? [] : ["at", "includes"].filter((name) => names.includes(name)))
      .map(
        (name) => `delete Array.prototype.${name}; delete Int8Array.__proto__.prototype.${name};`
      )
      .join("")
  );
}

describe.each(globSync("fixtures/*/*/input.*", { cwd: REPO }).sort())("%s", (name) => {
  const filename = path.join(REPO, name);
  const source = readFileSync(filename, "utf8");
  const options = { ...JSON.parse(readFileSync(path.join(filename, "../options.json"))), filename };
  const execute = (code, engine) => {
    const script = toCommonJs(code.replace(/^#!.*/, ""), filename);
    return JSON.stringify(createRealm(engine).run(script, filename).default);
  };

  test.each(eachRewriter)("%s", async (kind, rewrite) => {
    const { code } = rewrite(source, options);
    const expected = execute(source, "");
    expect(expected).toBeTypeOf("string");
    for (const output of [code, rewrite(source, { ...options, helpers: "inline" }).code]) {
      expect(execute(output, "")).toBe(expected);
      expect(execute(output, likeTargets(options))).toBe(expected);
    }

    expect(allImportedGuards(code).length === 0).toBe(name.startsWith("fixtures/left/"));
    // Babel 8 prints some code otherwise.
    if (process.env.BABEL_FOLDER) return;
    const ending = { text: "$1", babel: ".babel$1", swc: /x$/.test(name) ? ".swc.jsx" : ".swc.js" }[
      kind
    ];
    const snapshot = filename.replace(/input(\.\w+)$/, `output${ending}`);
    await expect(code).toMatchFileSnapshot(snapshot);
  });

  test("all find the same sites", () => {
    const { code, sites } = rewriters.babel(source, options);
    const ofSwc = rewriters.swc(source, options);
    expect(ofSwc.sites).toEqual(sites);
    expect(allImportedGuards(ofSwc.code)).toEqual(allImportedGuards(code));
    expect(rewriters.text(source, options).sites).toEqual(sites);
  });
});
