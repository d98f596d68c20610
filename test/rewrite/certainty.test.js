import ts from "typescript";
import { describe, expect, test } from "vitest";
import { DELETE_ARRAY_NATIVES, DELETE_NATIVES } from "../support/natives.js";
import { readPrograms, SHOW } from "../support/programs.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter, rewriters } from "../support/rewriters.js";

const subjects = [
  ...eachRewriter,
  [
    "swc, after it has erased types",
    (code, options) => rewriters.swc(code, { ...options, runPluginFirst: false })
  ]
];

function resultOf(script, engine) {
  const realm = createRealm(`${engine} ${SHOW} var window = this, result;`);
  realm.evaluate(ts.transpile(script, { target: "ESNext", alwaysStrict: false }));
  return realm.evaluate("show(result)");
}

describe.each(subjects)("%s", (_, rewrite) => {
  test.each(readPrograms("certainty"))("%s", (_, source) => {
    // Babel parses a namespace's `export` only in a module.
    const sourceType = source.includes("namespace") ? undefined : "script";
    const { code } = rewrite(source, {
      filename: "input.ts",
      sourceType,
      helpers: "inline"
    });
    const expected = resultOf(source, "");
    expect(expected).not.toBe("undefined");
    for (const engine of ["", DELETE_NATIVES + DELETE_ARRAY_NATIVES])
      expect(resultOf(code, engine)).toBe(expected);
  });
});
