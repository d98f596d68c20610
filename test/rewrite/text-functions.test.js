import swc from "@swc/core";
import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { readPrograms, toModule } from "../support/programs.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter, preset, runBabel } from "../support/rewriters.js";

const programs = readPrograms("text-functions");

describe.each(eachRewriter)("%s", (_, rewrite) => {
  test.each(programs)("%s", (_, body) => {
    const source = toModule(body);
    const { code } = rewrite(source, { helpers: "import" });
    for (const engine of ["", DELETE_NATIVES])
      expect(createRealm(engine).run(code)).toBe(createRealm().run(source));
  });

  test("a site outside the function's body is doubtful", () => {
    const { sites } = rewrite("function task(a = s.at(0)) {} run(task.toString())");
    expect(sites).toMatchObject([
      { action: "doubtful", reason: expect.stringContaining("its text") }
    ]);
  });

  test("a function that needs what is around it keeps the import", () => {
    const { code } = rewrite('let s; keep(() => s.at(0)); eval("(" + text + ")"); export {};');
    expect(code).toContain("string-ponyfills/guards/at");
  });
});

test.each([
  ["preset-env", (code) => runBabel(code, {}, { targets: "ie 11", presets: [preset("env")] })],
  [
    "SWC",
    (code) =>
      swc.transformSync(runBabel(code, { targets: "ie 11" }).code, { env: { targets: "ie 11" } })
  ]
])("%s adds no helper of its own to ours", (_, compile) => {
  const { code } = compile(
    'function task(s) { return s.at(-1); } module.exports = (0, eval)("0," + task)("ab");'
  );
  expect(createRealm(DELETE_NATIVES).run(code)).toBe("b");
});
