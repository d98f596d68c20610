// Each build has its own state, and takes its facts from the config as the host has resolved it.
import * as esbuild from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { build as rolldown } from "rolldown";
import { globSync } from "tinyglobby";
import { createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { enterProject, writeFiles } from "../support/project.js";
import { ours, withEsbuild, withRspack, withVite, withWebpack } from "./working-builds/hosts.js";

const SOURCE = "export {}; globalThis.run = (x) => x.replaceAll(1, 1);";
const enter = (files) =>
  enterProject({ ".browserslistrc": "chrome 120", "src/main.js": SOURCE, ...files });

function isGuarded(pattern = "out/**/*.{js,mjs}") {
  const text = globSync(pattern, { dot: true })
    .map((file) => readFileSync(file, "utf8"))
    .join();
  expect(text).toContain(".replaceAll(1, 1)");
  return /\(x\)+\.replaceAll\(/.test(text);
}

test.each([
  [
    "esbuild",
    (plugins) =>
      Promise.all(
        Object.entries({ web: { target: "chrome80" }, server: { platform: "node" } }).map(
          ([outdir, own]) =>
            esbuild.build({
              entryPoints: ["src/main.js"],
              absWorkingDir: process.cwd(),
              bundle: true,
              outdir,
              plugins,
              ...own
            })
        )
      )
  ],
  [
    "rolldown",
    (plugins) =>
      rolldown([
        {
          input: "src/main.js",
          plugins,
          transform: { target: "chrome80" },
          output: { dir: "web" }
        },
        { input: "src/main.js", plugins, platform: "node", output: { dir: "server" } }
      ])
  ]
])("one %s plugin serves a browser's build and a server's at once", async (entry, buildBoth) => {
  enter();
  await buildBoth(ours(entry, {}));
  expect([isGuarded("web/*.js"), isGuarded("server/*.js")]).toEqual([true, false]);
});

const vite = ({ build, ...config }) =>
  withVite(8, { ...config, build: { minify: false, ...build } });
const OLD_TARGET = { build: { target: "chrome80" } };
const NESTED = {
  "app/.browserslistrc": "chrome 80",
  "app/m.js": 'import "dependency";',
  "node_modules/dependency/package.json": '{ "main": "index.js" }',
  "node_modules/dependency/index.js": SOURCE
};

test.each([
  [
    "Vite's target from configEnvironment",
    vite({ plugins: [{ name: "a", configEnvironment: () => OLD_TARGET }] })
  ],
  [
    "Vite's target from a later config hook",
    vite({
      plugins: [
        { name: "a", enforce: "post", config: { order: "post", handler: () => OLD_TARGET } }
      ]
    })
  ],
  [
    "Vite's rolldownOptions.transform.target",
    vite({
      build: {
        rollupOptions: undefined,
        rolldownOptions: { input: "src/main.js", transform: { target: "chrome80" } }
      }
    })
  ],
  ["Vite's top-level input", vite({ input: "app/m.js", build: { rollupOptions: {} } }), NESTED],
  [
    "Vite's entry written from the root",
    vite({ build: { rollupOptions: { input: "/app/m.js" } } }),
    NESTED
  ],
  [
    "Vite's server build for a web worker",
    vite({
      ssr: { target: "webworker" },
      build: { ssr: true, target: "chrome80", rollupOptions: { input: "src/main.js" } }
    })
  ],
  [
    "a build for Node whose target is Electron",
    withEsbuild({ platform: "node" }),
    {},
    { targets: { electron: "8" } }
  ],
  ["esbuild's prerelease target", withEsbuild({ target: "safari12.0.0-beta" })],
  [
    "esbuild's loader for no extension",
    withEsbuild({ target: "chrome80", loader: { "": "text" } })
  ],
  [
    "TypeScript beside esbuild's loader for no extension",
    withEsbuild({ target: "chrome80", loader: { "": "js" } }),
    { "src/main.js": 'import "./a.ts";', "src/a.ts": SOURCE.replace("(x)", "(x: string)") }
  ],
  [
    "esbuild's script with no extension",
    withEsbuild({ target: "chrome80", loader: { "": "js" } }),
    { "src/main.js": 'import "./a";', "src/a": SOURCE }
  ],
  [
    "Babel's intersection, which keeps Node",
    withEsbuild(),
    {},
    { targets: { esmodules: "intersect", browsers: "chrome 100, node 14" } }
  ],
  ...Object.entries({ webpack: withWebpack, Rspack: withRspack }).flatMap(([name, host]) =>
    [
      ["a file of any name", () => path.resolve("tv.txt"), { "tv.txt": "chrome 80" }],
      [
        "a file's section",
        () => `${path.resolve("tv.txt")}:tv`,
        { "tv.txt": "chrome 120\n[tv]\nchrome 80" }
      ],
      [
        "a section after a space",
        () => " legacy",
        { ".browserslistrc": "chrome 120\n[legacy]\nchrome 80" }
      ]
    ].map(([kind, query, files]) => [
      `${name}'s target: ${kind}`,
      host(() => ({ target: `browserslist:${query()}` })),
      files
    ])
  )
])("%s counts", async (_, build, files, options = {}) => {
  await build(enter(files), options);
  expect(isGuarded()).toBe(true);
});

test("Vite's dev server guards the pre-bundled dependencies of each client environment", async () => {
  const root = enter(NESTED);
  const environment = {
    consumer: "client",
    ...OLD_TARGET,
    optimizeDeps: { include: ["dependency"] }
  };
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false },
    plugins: ours("vite", {}),
    environments: { tv: environment }
  });
  onTestFinished(() => server.close());
  await server.environments.tv.depsOptimizer.init();
  await vi.waitFor(() => expect(isGuarded("node_modules/.vite/deps_tv/*.js")).toBe(true), 20_000);
});

test("webpack's file cache follows BROWSERSLIST_ENV into a config below the root", async () => {
  const root = enter({ "src/.browserslistrc": "[new]\nchrome 120\n[old]\nchrome 80" });
  onTestFinished(() => void vi.unstubAllEnvs());
  const cache = { type: "filesystem", cacheDirectory: path.join(root, "cache") };
  writeFiles(root, { "index.js": 'import "./src/main.js";' });
  for (const section of ["new", "old"]) {
    vi.stubEnv("BROWSERSLIST_ENV", section);
    await withWebpack(() => ({ cache, entry: "./index.js" }))(root, {});
    expect(isGuarded()).toBe(section === "old");
  }
});

test("esbuild's maps name odd files as they do without us", async () => {
  const names = ["a#b.js", "100%.js", "x:y.js", "a%20b.js"];
  const root = enter({
    "src/main.js": names.map((name) => `import "./${name}";`).join(""),
    ...Object.fromEntries(names.map((name) => [`src/${name}`, SOURCE]))
  });
  async function sourcesWith(options) {
    await withEsbuild({ sourcemap: true, target: "chrome80" })(root, options);
    return JSON.parse(readFileSync("out/main.js.map")).sources.filter((name) =>
      name.startsWith("../src")
    );
  }
  const expected = await sourcesWith(undefined);
  expect(expected).toHaveLength(names.length);
  expect(await sourcesWith({})).toEqual(expected);
});
