import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { hostEntries } from "../../scripts/build/entries.js";
import { nodeBinary } from "../../scripts/node-binary.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, outputOf, run, writeFiles } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";
import { snippets } from "../support/snippets.js";
import { toolPath } from "../support/tools.js";

const scratch = mkdtempSync(path.join(tmpdir(), "ponyfills-package-"));
const bin = (name) => path.join(REPO, "node_modules/.bin", name);
const npm = (cwd, ...args) => outputOf("npm", args, { cwd });
let tarball;

beforeAll(() => {
  tarball = path.join(scratch, npm(REPO, "pack", "--silent", "--pack-destination", scratch).trim());
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Makes a repository with the checkout's files as they are now, committed or not. */
function copyCheckout(cwd) {
  const files = outputOf("git", ["ls-files", "-z", "-co", "--exclude-standard"], {
    cwd: REPO
  }).split("\0");
  for (const file of files.filter((name) => name && existsSync(path.join(REPO, name)))) {
    cpSync(path.join(REPO, file), path.join(cwd, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]])
    outputOf("git", args, { cwd });
  return cwd;
}

const INSTALLS = {
  "the README's commands"(cwd) {
    copyCheckout(path.join(cwd, "../string-ponyfills"));
    const { code } = snippets.find(
      ({ page, code }) => page === "README.md" && code.includes("npm install")
    );
    outputOf("sh", ["-e", "-c", code], { cwd });
  },
  "a git URL": (cwd) =>
    npm(
      cwd,
      "install",
      "--save-dev",
      `git+file://${copyCheckout(path.join(scratch, "repository"))}`
    )
};

test.each(Object.entries(INSTALLS))(
  "installed by %s, it does the README's job on Node 0.10",
  (_, install) => {
    const readme = snippets.find(
      ({ page, label }) => page === "README.md" && label === "babel.config.js"
    );
    const swcrc = snippets.find(({ page, label }) => page === "README.md" && label === ".swcrc");
    const cwd = path.join(createProject({}, []), "app");
    writeFiles(cwd, {
      "package.json": '{ "browserslist": ["ie 11"] }',
      "babel.config.js": readme.code,
      ".swcrc": swcrc.code,
      "main.js":
        'console.log(require("path").basename("a/7").padStart(3, "0"), "padStart" in String.prototype);'
    });
    install(cwd);
    const installed = npm(cwd, "ls", "--all", "--parseable").trim().split("\n").slice(1);
    expect(installed.length).toBeLessThanOrEqual(40);
    npm(cwd, "install", "--save-dev", "@babel/core@7", "@babel/cli@7", "@swc/core", "@swc/cli");
    npm(cwd, "exec", "--", "babel", "main.js", "--out-dir", "dist");
    npm(cwd, "exec", "--", "swc", "main.js", "--out-dir", "dist/swc");
    for (const file of ["dist/main.js", "dist/swc/main.js"])
      expect(outputOf(nodeBinary("0.10"), [file], { cwd })).toBe("007 false\n");
    expect(npm(cwd, "exec", "--", "string-ponyfills", "targets")).toContain("padStart");
    expect(npm(cwd, "exec", "--", "string-ponyfills", "check", "dist")).toContain(
      "0 unguarded calls"
    );
  }
);

test.each(["webpack", "esbuild"])(
  "under pnpm, %s resolves guards for a dependency that cannot",
  (host) => {
    const builds = {
      webpack: `require("webpack")({ mode: "production", entry: "./main.js", plugins }, () => {})`,
      esbuild: `require("esbuild").build({ entryPoints: ["main.js"], outdir: "dist", bundle: true, plugins })`
    };
    const dependencies = { "string-ponyfills": `file:${tarball}`, marked: "*", [host]: "*" };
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
    "string-ponyfills": `file:${tarball}`,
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
  const { status, stderr } = run("npm", ["install", tarball], { cwd });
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
  npm(cwd, "install", "--package-lock-only", "--save-dev", tarball);
  const { packages } = JSON.parse(readFileSync(path.join(cwd, "package-lock.json"), "utf8"));
  expect(packages["node_modules/rollup"].version).toMatch(/^2\./);
  expect(packages).toHaveProperty(["node_modules/string-ponyfills"]);
});

test("Yarn 1 builds it from a git URL", () => {
  const cwd = createProject({ "package.json": "{}" }, []);
  const env = {
    ...process.env,
    YARN_IGNORE_ENGINES: "true",
    YARN_CACHE_FOLDER: path.join(scratch, "yarn1"),
    YARN_REGISTRY: npm(REPO, "config", "get", "registry").trim()
  };
  const url = `git+file://${copyCheckout(path.join(scratch, "for-yarn"))}`;
  outputOf(process.execPath, [toolPath("yarn1/bin/yarn.js"), "add", url], { cwd, env });
  const code = 'require("string-ponyfills").transform("x.at(0)", { targets: "ie 11" }).code';
  expect(outputOf(process.execPath, ["-p", code], { cwd })).toContain("_at");
  expect(existsSync(path.join(cwd, "node_modules/string-ponyfills/guards/at.js"))).toBe(true);
});

test("a copy that was never built says what to do", () => {
  const cwd = createProject({}, []);
  copyCheckout(path.join(cwd, "node_modules/string-ponyfills"));
  for (const code of ['import("string-ponyfills/vite")', 'require("string-ponyfills")'])
    expect(run(process.execPath, ["-e", code], { cwd }).stderr).toContain("npm ci && npm pack");
});

test("without the parser's binary, check says how to get it", () => {
  const cwd = createProject({ "package.json": "{}", "a.js": "x.at(0)" }, []);
  npm(cwd, "install", "--omit=optional", tarball);
  const { stderr } = run("npm", ["exec", "--", "string-ponyfills", "check", "a.js"], { cwd });
  expect(stderr).toContain("--include=optional");
});

test("publint finds nothing", () => {
  expect(outputOf(bin("publint"), ["run", tarball, "--strict", "--level", "warning"])).toContain(
    "All good"
  );
});

test("the types are right, for import and for require", () => {
  const entries = ["pad-start", "raw", "guards/pad-start", ...hostEntries().map(([name]) => name)];
  // The Wasm is for SWC to load, and has no types.
  const flags = ["--exclude-entrypoints", "swc-plugin", "--include-entrypoints", ...entries];
  expect(outputOf(bin("attw"), [tarball, ...flags])).toContain("No problems found");
});
