// Arrays behind a proxy, and built-ins of another realm.
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { DELETE_ARRAY_NATIVES, DELETE_BEYOND_STRINGS } from "../support/natives.js";
import { toModule } from "../support/programs.js";
import { createRealm, REPO } from "../support/realm.js";
import { rewriters } from "../support/rewriters.js";

const OLD = DELETE_ARRAY_NATIVES + DELETE_BEYOND_STRINGS;
const USES = `const use = (list) => [list.at(-1).n, list.findLast((x) => x.n < 2).n, list.findLastIndex((x) => x.n < 2),
  list.toSorted((a, b) => b.n - a.n)[0].n, list.toReversed()[0].n, list.toSpliced(0, 1).length, list.with(0, 7)[0],
  list.flatMap((x) => [x.n]), list.flat().length];
  const items = () => [{ n: 1 }, { n: 2 }];`;

const PROGRAMS = {
  Vue: `const { reactive, readonly, computed, isReactive } = require("vue");
    const list = reactive(items());
    const last = computed(() => list.findLast((x) => x.n < 2));
    const before = [use(list), use(readonly(list)), last.value.n, isReactive(last.value), isReactive(list.toReversed()[0])];
    list.push({ n: 0 });
    return [before, last.value.n];`,
  MobX: `const { observable, autorun } = require("mobx");
    const [list, seen] = [observable(items()), []];
    autorun(() => seen.push(use(list)));
    list.push({ n: 0 });
    return seen;`,
  Immer: `const { produce } = require("immer");
    return produce(items(), (draft) => void (draft.findLast((x) => x.n < 2).n = use(draft).join()));`,
  "a proxy that gives null":
    "return use(new Proxy(items(), { get: (list, key) => list[key] ?? null }));",
  "a proxy that wraps each method": `const calls = [];
    const get = (list, key) => /^(at|findLast)$/.test(String(key)) ? (...all) => (calls.push(key), list[key](...all)) : list[key];
    return [use(new Proxy(items(), { get })), calls];`,
  "a proxy with a method of its own": 'return new Proxy([], { get: () => () => "own" }).at(0);',
  "an array with a method of its own": `try { Object.assign([1], { at: () => null.x }).at(0); } catch ({ name }) { return name; }`
};

describe.each(Object.entries(PROGRAMS))("%s", (_, body) => {
  test("behaves as on a current engine", () => {
    const { text } = buildSync({
      stdin: { contents: toModule(USES + body), resolveDir: REPO },
      bundle: true,
      format: "cjs",
      define: { "process.env.NODE_ENV": '"production"' },
      write: false
    }).outputFiles[0];
    const { code } = rewriters.text(text, {
      targets: "safari 11",
      beyondStrings: true,
      helpers: "inline"
    });
    expect(createRealm(OLD).run(code)).toBe(createRealm().run(text));
  });
});

test("a static of another realm is served", () => {
  const { code } = rewriters.text('module.exports = frame.Object.hasOwn({ a: 1 }, "a");', {
    beyondStrings: true
  });
  expect(createRealm(OLD, { frame: createRealm(OLD).evaluate("this") }).run(code)).toBe(true);
});
