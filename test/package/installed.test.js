// The packed package, under each package manager.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { hostEntries } from "../../scripts/build/entries.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { TARBALL } from "../support/packed.js";
import { createProject, outputOf, run, writeFiles } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";
import { toolPath } from "../support/tools.js";

const scratch = mkdtempSync(path.join(tmpdir(), "ponyfills-package-"));
const bin = (name) => path.join(REPO, "node_modules/.bin", name);
const npm = (cwd, ...args) => outputOf("npm", args, { cwd });

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(["webpack", "esbuild"])(
  "under pnpm, %s resolves guards for a dependency that cannot",
  (host) => {
    const builds = {
      webpack: `require("webpack")({ mode: "production", entry: "./main.js", plugins }, () => {})`,
      esbuild: `require("esbuild").build({ entryPoints: ["main.js"], outdir: "dist", bundle: true, plugins })`
    };
    const dependencies = { "string-ponyfills": `file:${TARBALL}`, marked: "*", [host]: "*" };
    const root = createProject(
      {
        "package.json": "{}",
        "pnpm-workspace.yaml": "packages: [app]\nhoist: false\n",
        "app/package.json": JSON.stringify({ name: "app", browserslist: ["ie 11"], dependencies }),
        "app/main.js": 'import { parse } from "marked"; globalThis.result = parse("# Title  ");',
        "app/build.js": `const plugins = [require("string-ponyfills/${host}")()]; ${builds[host]}`
      },
      []
    );
    outputOf(
      bin("pnpm"),
      [
        "install",
        "--no-frozen-lockfile",
        "--ignore-scripts",
        "--store-dir",
        path.join(scratch, "store")
      ],
      { cwd: root }
    );
    outputOf(process.execPath, ["build.js"], { cwd: path.join(root, "app") });
    const realm = createRealm(DELETE_NATIVES);
    realm.evaluate(readFileSync(path.join(root, "app/dist/main.js"), "utf8"));
    expect(realm.evaluate("result")).toBe("<h1>Title</h1>\n");
  }
);

test("under Yarn PnP, the bundlers and check work", () => {
  const dependencies = {
    "string-ponyfills": `file:${TARBALL}`,
    marked: "*",
    webpack: "5",
    esbuild: "*",
    vite: "7"
  };
  const builds = {
    webpack: `(await import("webpack")).default({ mode: "production", entry: "./main.js", plugins }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? Error(stats.toString());
    })`,
    esbuild: `await (await import("esbuild")).build({ entryPoints: ["main.js"], outdir: "dist", bundle: true, plugins })`,
    vite: `await (await import("vite")).build({ plugins, build: { rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } } } })`
  };
  const cwd = createProject(
    {
      "package.json": JSON.stringify({ browserslist: ["ie 11"], dependencies }),
      "yarn.lock": "",
      ".yarnrc.yml": JSON.stringify({
        npmRegistryServer: npm(REPO, "config", "get", "registry").trim(),
        globalFolder: path.join(scratch, "yarn"),
        enableImmutableInstalls: false,
        enableTelemetry: false,
        enableScripts: false
      }),
      "main.js": 'import { parse } from "marked"; globalThis.result = parse("# Title  ").trimEnd();'
    },
    []
  );
  const yarn = [toolPath("@yarnpkg/cli-dist/bin/yarn.js")];
  outputOf(process.execPath, [...yarn, "install"], { cwd });
  for (const [host, build] of Object.entries(builds)) {
    rmSync(path.join(cwd, "dist"), { recursive: true, force: true });
    writeFiles(cwd, {
      "build.mjs": `import ours from "string-ponyfills/${host}"; const plugins = [ours()]; ${build}`
    });
    outputOf(process.execPath, [...yarn, "node", "build.mjs"], { cwd });
    const realm = createRealm(DELETE_NATIVES);
    realm.evaluate(readFileSync(path.join(cwd, "dist/main.js"), "utf8"));
    expect(realm.evaluate("result"), host).toBe("<h1>Title</h1>");
  }
  const { stdout } = run(process.execPath, [...yarn, "string-ponyfills", "check", "main.js"], {
    cwd
  });
  expect(stdout).toContain("trimEnd needs a guard");
});

test("packing leaves the checkout's root as it was, and the tarball has no install script", () => {
  expect(
    ["guards", "pad-start", "vite"].filter((name) => existsSync(path.join(REPO, name)))
  ).toEqual([]);
  const cwd = createProject({ "package.json": "{}" }, []);
  const { status, stderr } = run("npm", ["install", TARBALL], { cwd });
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("script")]);

  const mistyped = 'require("string-ponyfills/vite")({ target: "ie 11" })';
  const crash = run(process.execPath, ["-e", mistyped], { cwd }).stderr;
  expect(crash).toContain('Did you mean "targets"?');
  expect(crash.length).toBeLessThan(2000);
});

test("it installs beside a tool that brings an old Rollup, and beside a canary of Next", () => {
  const devDependencies = {
    webpack: "5",
    "workbox-webpack-plugin": "6.6.0",
    next: "14.3.0-canary.87"
  };
  const cwd = createProject({ "package.json": JSON.stringify({ devDependencies }) }, []);
  npm(cwd, "install", "--package-lock-only");
  npm(cwd, "install", "--package-lock-only", "--save-dev", TARBALL);
  const { packages } = JSON.parse(readFileSync(path.join(cwd, "package-lock.json"), "utf8"));
  expect(packages["node_modules/rollup"].version).toMatch(/^2\./);
  expect(packages).toHaveProperty(["node_modules/string-ponyfills"]);
});

test("without the parser's binary, check says how to get it", () => {
  const cwd = createProject({ "package.json": "{}", "a.js": "x.at(0)" }, []);
  npm(cwd, "install", "--omit=optional", TARBALL);
  const { stderr } = run("npm", ["exec", "--", "string-ponyfills", "check", "a.js"], { cwd });
  expect(stderr).toContain("--include=optional");
});

test("publint finds nothing", () => {
  expect(outputOf(bin("publint"), ["run", TARBALL, "--strict", "--level", "warning"])).toContain(
    "All good"
  );
});

test("the types are right, for import and for require", () => {
  const entries = ["pad-start", "raw", "guards/pad-start", ...hostEntries().map(([name]) => name)];
  // The Wasm is for SWC to load, and has no types.
  const flags = ["--exclude-entrypoints", "swc-plugin", "--include-entrypoints", ...entries];
  expect(outputOf(bin("attw"), [TARBALL, ...flags])).toContain("No problems found");
});
