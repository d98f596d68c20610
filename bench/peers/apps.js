// A small, ordinary use of each package. Each prints a result that does not vary.
export const APPS = {
  marked: `import { marked } from "marked";
    log(marked.parse("# T\\n\\n- *a*\\n- b\\n\\n> q\\n\\n| a |\\n|--|\\n| 1 |\\n"));`,
  "es-toolkit": `import { cloneDeep, flatMap, groupBy, last, merge, omit, pick, zipObject } from "es-toolkit";
    log(pick({ a: 1, b: 2 }, ["a"]), omit({ a: 1 }, ["a"]), cloneDeep({ a: [1] }), merge({ a: {} }, { a: { b: 1 } }),
      groupBy([1, 2], (n) => n % 2), flatMap([1], (n) => [n]), last([1]), zipObject(["a"], [1]));`,
  htmlparser2: `import { DomUtils, parseDocument } from "htmlparser2";
    log(DomUtils.textContent(parseDocument("<p a='1' b>x &amp; <b>y</p><svg><a/></svg>")));`,
  immer: `import { produce } from "immer";
    log(produce({ a: [1], b: {} }, (draft) => { draft.a.push(2); draft.b.c = 3; }));`,
  zod: `import * as z from "zod";
    const user = z.object({ name: z.string().min(2), tags: z.array(z.enum(["a", "b"])) });
    log(user.parse({ name: "ab", tags: ["a"] }), user.safeParse({ name: 1 }).error.issues.length);`,
  xstate: `import { assign, createActor, createMachine } from "xstate";
    const actor = createActor(createMachine({ context: { n: 0 }, initial: "a",
      states: { a: { on: { go: { target: "b", actions: assign({ n: 1 }) } } }, b: {} } })).start();
    actor.send({ type: "go" });
    log(actor.getSnapshot().value, actor.getSnapshot().context);`,
  "@reduxjs/toolkit": `import { configureStore, createSlice } from "@reduxjs/toolkit";
    const slice = createSlice({ name: "n", initialState: { n: 0 }, reducers: { up(state) { state.n++; } } });
    const store = configureStore({ reducer: slice.reducer });
    store.dispatch(slice.actions.up());
    log(store.getState());`,
  "@tanstack/query-core": `import { QueryClient } from "@tanstack/query-core";
    const client = new QueryClient();
    client.fetchQuery({ queryKey: ["a", { b: 1 }], queryFn: async () => 1 }).then((data) => { log(data); client.clear(); });`,
  camelcase: `import camelCase from "camelcase"; log(camelCase("foo-bar_baz"), camelCase("XMLHttp2x"));`,
  "css-tree": `import { generate, parse } from "css-tree"; log(generate(parse("a > b { color: RED; top: 1px }")));`,
  "date-fns": `import { addDays, format } from "date-fns"; log(format(addDays(new Date(2020, 0, 1), 40), "PPPP"));`,
  dayjs: `import dayjs from "dayjs"; log(dayjs("2020-01-01").add(40, "day").format("YYYY MMM D"));`,
  devalue: `import { parse, stringify, uneval } from "devalue";
    log(parse(stringify({ a: [1, , 2], b: new Date(0) })), uneval(new Map([[1, "<"]])));`,
  diff: `import { createPatch, diffWords } from "diff"; log(diffWords("a b c", "a d c"), createPatch("f", "a\\n", "b\\n"));`,
  "dot-prop": `import { deepKeys, deleteProperty, setProperty } from "dot-prop";
    const tree = setProperty({ d: 1 }, "a.b[1].c", 2);
    log(deleteProperty(tree, "d"), deepKeys(tree));`,
  entities: `import { decodeHTML, encodeHTML } from "entities"; log(decodeHTML("&eacute;&#x1F600;"), encodeHTML("é<"));`,
  "fast-xml-parser": `import { XMLParser } from "fast-xml-parser";
    log(new XMLParser({ ignoreAttributes: false }).parse("<a x='1'><b>2</b><b>&lt;</b></a>"));`,
  "fuse.js": `import Fuse from "fuse.js"; log(new Fuse([{ t: "apple" }, { t: "pear" }], { keys: ["t"] }).search("aple"));`,
  jotai: `import { atom, createStore } from "jotai/vanilla";
    const n = atom(1), twice = atom((get) => get(n) * 2), store = createStore();
    store.set(n, 2);
    log(store.get(twice));`,
  "lodash-es": `import { cloneDeep, startCase, template } from "lodash-es";
    log(cloneDeep({ a: [1] }), startCase("fooBar"), template("<%= a %>")({ a: 1 }));`,
  "lru-cache": `import { LRUCache } from "lru-cache";
    const cache = new LRUCache({ max: 2, fetchMethod: async (key) => key + 1 });
    cache.set("a", 1);
    cache.fetch("b").then((value) => log(value, [...cache.keys()]));`,
  luxon: `import { DateTime } from "luxon"; log(DateTime.fromISO("2020-01-01T00:00Z", { zone: "utc" }).plus({ days: 40 }).toISO());`,
  "markdown-it": `import markdownIt from "markdown-it"; log(markdownIt({ linkify: true }).render("# T\\n\\n*a* example.com"));`,
  micromark: `import { micromark } from "micromark"; log(micromark("# T\\n\\n*a* [b](c) &amp;"));`,
  minimatch: `import { minimatch } from "minimatch"; log(minimatch("a/b.js", "**/*.{js,ts}"), minimatch("a", "!(b)"));`,
  mobx: `import { autorun, observable, runInAction } from "mobx";
    const state = observable({ list: [1] });
    autorun(() => log(state.list.length));
    runInAction(() => state.list.push(2));`,
  nanostores: `import { atom, computed } from "nanostores";
    const n = atom(1), twice = computed(n, (value) => value * 2);
    n.set(2);
    log(twice.get());`,
  "p-limit": `import pLimit from "p-limit"; const limit = pLimit(1); Promise.all([1, 2].map((n) => limit(async () => n))).then(log);`,
  "p-queue": `import PQueue from "p-queue"; new PQueue({ concurrency: 1 }).addAll([async () => 1, async () => 2]).then(log);`,
  papaparse: `import Papa from "papaparse"; log(Papa.parse("a,b\\n1,2", { header: true }).data);`,
  parse5: `import { parse, serialize } from "parse5"; log(serialize(parse("<p a=1>x &amp; <b>y</p>")));`,
  pathe: `import { join, matchesGlob, relative } from "pathe"; log(join("a", "../b"), relative("/a", "/b"), matchesGlob("a/b.js", "**/*.js"));`,
  preact: `import { h } from "preact"; import { render } from "preact-render-to-string";
    log(render(h("p", { class: "a", style: { top: 1 } }, h(({ n }) => n, { n: "<" }))));`,
  "query-string": `import queryString from "query-string";
    log(queryString.parse("a=1&a=2&b=x+y"), queryString.stringify({ a: [1, 2], b: "(x)" }));`,
  remeda: `import { flat, last, mapValues, pipe, sortBy, unique } from "remeda";
    log(pipe([[2], [1, 2]], flat(), unique(), sortBy((n) => n)), last([1]), mapValues({ a: 1 }, (n) => n + 1));`,
  rxjs: `import { map, of, toArray } from "rxjs"; of(1, 2).pipe(map((n) => n * 2), toArray()).subscribe(log);`,
  "smol-toml": `import { parse, stringify } from "smol-toml"; log(stringify(parse("a = 1\\n[b.c]\\nd = ['x']")));`,
  "string-width": `import stringWidth from "string-width"; log(stringWidth("a古😀"));`,
  superjson: `import superjson from "superjson"; log(superjson.stringify({ a: new Date(0), b: new Set([1]) }));`,
  "tailwind-merge": `import { twMerge } from "tailwind-merge"; log(twMerge("px-2 hover:p-1", "p-3 hover:p-[2px]"));`,
  "ts-pattern": `import { match, P } from "ts-pattern";
    log(match({ a: [1, 2] }).with({ a: P.array(P.select()) }, (all) => all).otherwise(() => 0));`,
  ufo: `import { joinURL, parseURL, withQuery } from "ufo"; log(parseURL("//a.b/c?d"), withQuery(joinURL("a", "/b"), { c: [1, 2] }));`,
  uuid: `import { v5, validate } from "uuid"; log(validate(v5("a", v5.URL)));`,
  valibot: `import * as v from "valibot";
    const user = v.object({ name: v.pipe(v.string(), v.minLength(2)), tags: v.record(v.string(), v.number()) });
    log(v.parse(user, { name: "ab", tags: { a: 1 } }), v.safeParse(user, {}).issues.length);`,
  yaml: `import { parse, stringify } from "yaml"; log(stringify(parse("a: [1, 0x1F]\\nb: |\\n  text\\n")));`
};

export const sourceOf = (name) =>
  `const log = (...all) => console.log(JSON.stringify(all));\n${APPS[name]}`;
