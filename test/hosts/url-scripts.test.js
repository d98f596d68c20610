import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { enterProject } from "../support/project.js";
import { createRealm } from "../support/realm.js";
import * as hosts from "./working-builds/hosts.js";

const SCRIPT = 'var result = (function (text) { return text.replaceAll("-", "+"); })("a-b-c");';
const OLD = { targets: "safari 12" };
const NEW_URL = 'globalThis.url = new URL("./job.js", import.meta.url).href;';
const IN_PACKAGE = 'globalThis.url = new URL("jobs/job.mjs", import.meta.url).href;';
const importing = (query = "") => `import url from "./job.js${query}"; globalThis.url = url;`;

const vite = (major, assetsInlineLimit = 0) =>
  hosts.withVite(major, {
    build: {
      assetsInlineLimit,
      rollupOptions: { input: "src/main.js", output: { entryFileNames: "main.js" } }
    }
  });
const withRule = (host, type) => host(() => ({ module: { rules: [{ test: /job/, type }] } }));

/** The scripts that a build has emitted beside its bundle, or has put into it as data URLs. */
async function emitted(build, main, options) {
  const root = enterProject({
    "src/main.js": main,
    "src/job.js": SCRIPT,
    "node_modules/jobs/package.json": "{}",
    "node_modules/jobs/job.mjs": SCRIPT
  });
  await build(root, options);
  const cwd = path.join(root, "out");
  const read = (name) => readFileSync(path.join(cwd, name), "utf8");
  const bundle = read("main.js");
  const scripts = [
    ...globSync("**/*.{js,mjs}", { cwd, ignore: "main.js" }).map((name) => ({
      name,
      code: read(name)
    })),
    ...Array.from(bundle.matchAll(/;base64,([\w+/=]+)/g), ([, data]) => ({ code: atob(data) }))
  ];
  return { bundle, scripts };
}

const runOld = ({ code }) => createRealm(DELETE_NATIVES).evaluate(`${code}\nresult`);

describe.each([
  ...[8, 7, 5].flatMap((major) => [
    [`Vite ${major}, by new URL()`, vite(major), NEW_URL],
    [`Vite ${major}, from a package`, vite(major), IN_PACKAGE],
    [`Vite ${major}, by ?url`, vite(major), importing("?url")],
    [`Vite ${major}, as a data URL`, vite(major, 4096), NEW_URL],
    [`Vite ${major}, by ?url as a data URL`, vite(major, 4096), importing("?url")]
  ]),
  ...Object.entries({ webpack: hosts.withWebpack, Rspack: hosts.withRspack }).flatMap(
    ([name, host]) => [
      [`${name}, by new URL()`, host(), NEW_URL],
      [`${name}, from a package`, host(), IN_PACKAGE],
      [`${name}, as asset/resource`, withRule(host, "asset/resource"), importing()],
      [`${name}, as asset/inline`, withRule(host, "asset/inline"), importing()]
    ]
  ),
  [
    "esbuild, by the file loader",
    hosts.withEsbuild({ loader: { ".mjs": "file" } }),
    'import url from "jobs/job.mjs"; globalThis.url = url;'
  ],
  [
    "Rolldown, by new URL()",
    hosts.withRolldown({ experimental: { resolveNewUrlToAsset: true }, output: { format: "es" } }),
    NEW_URL
  ]
])("%s", (_, build, main) => {
  test("the script runs alone on an old engine, unless files leaves it out, and keeps its name", async () => {
    const { scripts } = await emitted(build, main, OLD);
    expect(scripts.map(runOld)).toEqual(["a+b+c"]);
    const left = await emitted(build, main, { ...OLD, files: { exclude: /job/ } });
    expect(left.scripts).toMatchObject([{ code: SCRIPT }]);
    const plain = await emitted(build, main);
    expect(scripts[0].name).toBe(plain.scripts[0].name);
  });
});

test.each([
  ["Vite's ?raw", vite(8), importing("?raw")],
  ["webpack's asset/source", withRule(hosts.withWebpack, "asset/source"), importing()],
  ["Rspack's asset/source", withRule(hosts.withRspack, "asset/source"), importing()]
])("%s stays as it is", async (_, build, main) => {
  const { bundle } = await emitted(build, main, OLD);
  expect(createRealm().evaluate(`${bundle}\nurl`)).toBe(SCRIPT);
});
