import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { readPrograms, toModule } from "../support/programs.js";
import { createProject, outputOf } from "../support/project.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter, runBabel } from "../support/rewriters.js";

describe.each(eachRewriter)("%s", (_, rewrite) => {
  test.each([
    ['function f(c) { "worklet"; return c.startsWith("#"); }', "worklet"],
    ['f = () => { "use strict"; "worklet"; return () => c.at(0); }', "worklet"],
    ["useAnimatedStyle(() => ({ color: c.value.trim() }))", "worklet"],
    ["useAnimatedScrollHandler({ onScroll(e) { e.name.at(0) } })", "worklet"],
    ["Gesture.Pan().onStart(f).onEnd((e) => e.name.at(0))", "worklet"],
    ["with (scope) name.padStart(4)", "with statement"]
  ])("leaves and reports %j", (source, cause) => {
    const { sites } = rewrite(`${source};\nx.repeat(2)`, { sourceType: "script" });
    expect(sites).toMatchObject([
      { action: "doubtful", reason: expect.stringContaining(cause) },
      { action: "guarded", method: "repeat" }
    ]);
  });

  test.each([
    "var own = String.prototype.padStart; if (!own) String.prototype.padStart = shim;",
    "var { padStart: own } = String.prototype; if (!own) String.prototype.padStart = shim;",
    "var p = String.prototype, has = (f) => !!f; if (!has(p.padStart)) p.padStart = shim;",
    "try { 'a'.padStart(2) } catch { Object.defineProperty(String.prototype, 'padStart', { value: shim }) }",
    "var own = ''.padStart; own || Object.assign(String.prototype, { padStart() { return shim() } });",
    "var own = ''.padStart; own || Object.assign(String.prototype, { get padStart() { return shim } });",
    "var own = ''.padStart; own || (String.prototype.pad\\u0053tart = shim);",
    "(function (name, own) { if (!own) String.prototype[name] = shim })('padStart', ''.padStart);"
  ])("a polyfill still installs: %s", (source) => {
    const realm = createRealm(`${DELETE_NATIVES} var shim = () => "own";`);
    const { code } = rewrite(`${source} exports.last = "ab".at(-1);`);
    expect(realm.run(code).last).toBe("b");
    expect(realm.evaluate("''.padStart()")).toBe("own");
  });

  test("Node still finds a CommonJS export whose value is a lowered chain", () => {
    const source =
      'const pkg = { name: " a" }; module.exports = { name: pkg?.name.trimStart() + 1 };';
    const cwd = createProject({
      "a.cjs": rewrite(source, { filename: "a.cjs" }).code,
      "main.mjs": 'import { name } from "./a.cjs"; console.log(name);'
    });
    expect(outputOf(process.execPath, ["main.mjs"], { cwd })).toBe("a1\n");
  });
});

test.each(readPrograms("semantics").filter(([, body]) => body.includes("?.")))(
  "lowered without a branch, for coverage: %s",
  (_, body) => {
    const source = toModule(body);
    const { code } = runBabel(source, {}, { targets: "ie 11", caller: { name: "babel-jest" } });
    expect(createRealm(DELETE_NATIVES).run(code)).toBe(createRealm().run(source));
    if (!body.includes("delete")) expect(code).not.toContain("_chain === void 0");
  }
);
