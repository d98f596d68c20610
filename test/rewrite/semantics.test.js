import { setFlagsFromString } from "node:v8";
import { describe, expect, test } from "vitest";
import { DELETE_NATIVES, DELETE_REGEXP_MATCH_ALL } from "../support/natives.js";
import { readPrograms, toModule } from "../support/programs.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter, preset, runBabel } from "../support/rewriters.js";

const programs = [...readPrograms("semantics"), ...readPrograms("current-syntax")];
const ENGINES = ["", DELETE_NATIVES, DELETE_NATIVES + DELETE_REGEXP_MATCH_ALL];

describe.each(eachRewriter)("%s", (_, rewrite) => {
  describe.each(["import", "inline"])("helpers: %s", (helpers) => {
    test.each(programs)("%s", (_, body) => {
      const source = toModule(body);
      const expected = createRealm().run(source);
      const { code } = rewrite(source, { helpers });
      for (const engine of ENGINES) expect(createRealm(engine).run(code)).toBe(expected);
    });

    test("a second run guards nothing", () => {
      const source = programs.map(([, body]) => `(function () {${body}});`).join("\n");
      const { code } = rewrite(source, { helpers, arrays: true });
      const guarded = rewrite(code, { helpers, arrays: true }).sites.filter(
        ({ action }) => action === "guarded"
      );
      expect(guarded).toEqual([]);
    });
  });
});

// preset-env's own lowering of `f?.()` uses `f.call`.
const lowerable = readPrograms("semantics").filter(([name]) => !name.includes("its own call"));

test.each(lowerable)("before preset-env: %s", (_, body) => {
  const source = toModule(body);
  const { code } = runBabel(source, {}, { targets: "ie 11", presets: [preset("env")] });
  expect(createRealm(DELETE_NATIVES).run(code)).toBe(createRealm().run(source));
});

describe.each(eachRewriter)("%s on a very long chain", (_, rewrite) => {
  test.each([
    `id(" a")${".trim()".repeat(300)}`,
    `id(" a")${"?.trim()".repeat(200)}`,
    `id(null)?.a${".trim()".repeat(200)}`,
    `(id(" a")${".trim()".repeat(99)}.padEnd)(3)`,
    `delete id(" a")${".trim()".repeat(100)}.x`
  ])("keeps its result (%#)", (chain) => {
    const source = toModule(`return ${chain}`);
    const { code } = rewrite(source);
    expect(createRealm(DELETE_NATIVES).run(code)).toBe(createRealm().run(source));
    expect(code).not.toContain("_trim.ponyfill(".repeat(51));
  });
});

test.each(eachRewriter)(
  "%s: inline helpers do not take `document.all` for nothing",
  (_, rewrite) => {
    setFlagsFromString("--allow-natives-syntax");
    const { code } = rewrite(
      `var pattern = {};
    pattern[Symbol.replace] = pattern[Symbol.matchAll] = all;
    exports.results = ["a".replaceAll(pattern, "b"), "a".matchAll(pattern)];`,
      { helpers: "inline" }
    );
    // V8 makes such an object on request. A call of it gives null.
    const realm = createRealm(`${DELETE_NATIVES} var all = %GetUndetectable();`);
    expect([...realm.run(code).results]).toEqual([null, null]);
  }
);
