import * as swc from "@swc/core";
import * as esbuild from "esbuild";
import { minify_sync as minify } from "terser";
import { describe, expect, test } from "vitest";
import { COMPILERS } from "../support/compilers.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter } from "../support/rewriters.js";

const SOURCE = `module.exports = function (s, row, none, rest) {
  if (!s.includes?.("b")) return [];
  return [
    s.at?.(-1), s?.at?.(0), row.id.padStart?.(3), row?.id?.trimEnd?.().length, row.get().repeat?.(2),
    s["padEnd"]?.(3), s.padStart?.(...rest), this.own.at?.(0), none?.at?.(0), row.at?.(0), "xy".at?.(1)
  ];
};`;

const MINIFIERS = {
  plain: (code) => code,
  Terser: (code) => minify(code).code,
  esbuild: (code) => esbuild.transformSync(code, { minify: true, target: "es2019" }).code,
  SWC: (code) => swc.minifySync(code).code
};

const resultOf = (code, engine) =>
  JSON.stringify(
    createRealm(engine)
      .run(code)
      .call({ own: "o" }, "ab", { id: "7 ", get: () => "g" }, null, [4, "-"])
  );

describe.each(eachRewriter)("%s", (_, rewrite) => {
  describe.each(Object.entries(COMPILERS))("after %s", (_, compile) => {
    test.each(Object.entries(MINIFIERS))("%s: an optional call is guarded", (_, shrink) => {
      const lowered = shrink(compile(SOURCE));
      expect(lowered).not.toContain("?.");
      expect(resultOf(rewrite(lowered).code, DELETE_NATIVES)).toBe(resultOf(SOURCE, ""));
    });
  });

  test("data that is only tested or kept is still left", () => {
    const source =
      "if ((t = a.repeat) == null) t.call(b); var at = a.at; if (a.trim != null) f(a.trim);";
    expect(rewrite(source).sites).toEqual([]);
  });
});
