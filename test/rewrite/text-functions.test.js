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

  test.each([
    "let s; keep(() => s.at(0));",
    "keep((s) => s.at(0), [(s) => s.at(1)], { a: (s) => s.at(2) });",
    "styled.div`${(p) => p.sizes.at(-1)}`;",
    "function Card({ items, last = items.at(-1) }) {} styled.div`${Card} {}`;",
    'const api = { f: (s) => s.at(0), name: "a" }; log("" + api.name + api.f() + api.f.length);',
    "const list = [(s) => s.at(0)]; log(list.length + 1, list[0]() + 1);",
    "class A { #n = 0; get size() { return this.s.at(0); } f(s) { s.at(0); return this.size + this.#n; } }",
    "database.execute((s) => s.at(0));"
  ])("%s shows no text being taken, and keeps the import", (source) => {
    const { code, sites } = rewrite(`${source} eval("(" + text + ")"); export {};`);
    expect(code).toContain("string-ponyfills/guards/at");
    expect(new Set(sites.map(({ action }) => action))).toEqual(new Set(["guarded"]));
  });

  test.each([
    "chrome.scripting.executeScript({ target, func: lastPart })",
    "const injection = { function: lastPart }; browser.scripting.executeScript(injection)",
    "const func = lastPart; chrome.scripting.executeScript({ func })",
    "chrome.scripting.executeScript({ func: function (s) { return s.at(-1); } })",
    "page.evaluate(lastPart)",
    'page.$eval("a", lastPart)',
    "driver.executeAsyncScript(lastPart)",
    "browser.execute(lastPart)",
    "pool.exec(lastPart, [])",
    "const workerpool = { make: () => pool }; workerpool.make().exec(lastPart, [])",
    "useWebWorkerFn(task, { localDependencies: [lastPart] })",
    "defineWorkerModule({ dependencies: [lastPart] })",
    "defineWorkerModule({ init(s) { return s.at(-1); } })"
  ])("%s sends a function that runs where nothing else is", (call) => {
    const source = `function lastPart(s) { return s.at(-1); } ${call}; module.exports = sent;`;
    const stubs = `var target, task, sent, chrome, browser, page, driver, pool, useWebWorkerFn, defineWorkerModule;
      function send(...given) {
        for (const value of given) {
          if (typeof value === "function") sent = String(value).replace(/^init/, "function");
          else if (value && typeof value === "object") send(...Object.values(value));
        }
      }
      useWebWorkerFn = defineWorkerModule = send;
      chrome = browser = page = driver = pool = { executeScript: send, evaluate: send, $eval: send, execute: send, executeAsyncScript: send, exec: send };
      chrome.scripting = chrome;`;
    const sent = createRealm(stubs).run(rewrite(source).code);
    expect(createRealm(DELETE_NATIVES).evaluate(`(${sent})("ab")`)).toBe("b");
  });

  test("an exec that nothing shows to be a pool's sends no function", () => {
    const { code } = rewrite('import query from "./query.js"; query.exec((s) => s.at(-1));');
    expect(code).toContain("string-ponyfills/guards/at");
  });

  test.each([
    ["greenlet", "(s) => s.at(-1)", true],
    ["serialize-javascript", "{ last: (s) => s.at(-1) }", true],
    ["debounce", "(s) => s.at(-1)", false]
  ])("what %s exports is known under any name", (name, argument, isSent) => {
    const { code } = rewrite(`import other from "${name}"; other(${argument});`);
    expect(code.includes("string-ponyfills/guards/at")).toBe(!isSent);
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
