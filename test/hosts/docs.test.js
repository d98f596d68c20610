import { rspack } from "@rspack/core";
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { transform } from "string-ponyfills";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import webpack from "webpack";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, outputOf, run, writeFiles } from "../support/project.js";
import { createRealm, REPO, toCommonJs } from "../support/realm.js";
import { snippets } from "../support/snippets.js";
import { toolPath } from "../support/tools.js";
import { runCompiler } from "./working-builds/hosts.js";

const INSTALLED = [
  "string-ponyfills",
  "@babel",
  "@rollup",
  "@swc",
  "swc-loader",
  "esbuild",
  "@vitejs"
];
const CLI = `"${path.join(REPO, "entries/cli.cjs")}"`;
const FILES = {
  ".browserslistrc": "ie 11",
  "package.json": "{}",
  "index.html": '<script type="module" src="/src/main.js"></script>',
  "src/main.js": 'report(String(7).padStart(3, "0"));',
  "old.test.js": `test("guards", () => expect(String(() => "a".at(0))).toContain('("a").at(0)'));`
};

const node = (cwd, ...args) => outputOf(process.execPath, args, { cwd });
const tool = (cwd, script, ...args) => node(cwd, path.join(REPO, "node_modules", script), ...args);

function expectWorkingOutput(cwd) {
  // plugin-legacy's modern chunk starts with a test of the browser, so its legacy one is run.
  const [file] = globSync("{dist,out}/**/*.{js,mjs}", {
    cwd,
    absolute: true,
    ignore: ["**/polyfills-*", "**/node_modules/**"]
  }).sort((one, other) => other.includes("-legacy-") - one.includes("-legacy-"));
  // Vite's page starts with a test for module preloading.
  const document = { createElement: () => ({ relList: { supports: () => true } }) };
  const System = { register: (_, declare) => declare().execute() };
  const reported = [];
  const realm = createRealm(DELETE_NATIVES, {
    document,
    System,
    report: (value) => reported.push(value)
  });
  realm.run(toCommonJs(readFileSync(file, "utf8"), file), file);
  expect(reported).toEqual(["007"]);
}

const compiling = (create) => async (cwd, file) =>
  runCompiler(create, cwd, (await import(path.join(cwd, file))).default);

/** By a snippet's file name: what uses that file to write the app's output. */
const BUILDS = {
  "babel.config.js": (cwd) =>
    node(
      cwd,
      "-e",
      `fs.mkdirSync("dist", { recursive: true }); fs.writeFileSync("dist/main.js", require("@babel/core").transformFileSync("src/main.js").code)`
    ),
  "vite.config.mjs": (cwd) => tool(cwd, "vite/bin/vite.js", "build"),
  "webpack.config.js": compiling(webpack),
  "rspack.config.js": compiling(rspack),
  "rollup.config.mjs": (cwd) => tool(cwd, "rollup/dist/bin/rollup", "-c"),
  "rolldown.config.mjs": (cwd) => tool(cwd, "rolldown/bin/cli.mjs", "-c"),
  "build.mjs": (cwd, file) => node(cwd, file),
  "bun-build.js": (cwd, file) => outputOf(toolPath(".bin/bun"), ["--no-install", file], { cwd }),
  "tsdown.config.mjs": (cwd) => node(cwd, toolPath(".bin/tsdown")),
  "rsbuild.config.mjs": (cwd) => node(cwd, toolPath(".bin/rsbuild"), "build"),
  "vite.config.mts"(cwd) {
    symlinkSync(toolPath("vite-plugin-pwa"), path.join(cwd, "node_modules/vite-plugin-pwa"));
    writeFiles(cwd, {
      "src/sw.js": `${FILES["src/main.js"]} if (typeof self === "object") report(self.__WB_MANIFEST);`
    });
    tool(cwd, "vite/bin/vite.js", "build");
    // The service worker alone is to be run.
    for (const file of globSync("dist/**/*.js", { cwd, absolute: true, ignore: "dist/sw.js" }))
      rmSync(file);
  },
  "babel.config.cjs"(cwd) {
    // Nearer than the node_modules that is linked to the checkout's.
    for (const [folder, name] of [
      [".", "@react-native/babel-preset"],
      ["dist", "@babel/runtime"]
    ]) {
      const link = path.join(cwd, folder, "node_modules", name);
      mkdirSync(path.dirname(link), { recursive: true });
      symlinkSync(toolPath(name), link);
    }
    // React Native 0.70 has padStart, and lacks at.
    writeFiles(cwd, { "src/main.js": 'report("00" + String(17).at(-1));' });
    BUILDS["babel.config.js"](cwd);
  }
};

/** test/apps and test/frameworks build real apps with these. */
const TESTED_ELSEWHERE = /^docs\/(tvs|dev-server|frameworks)\.md$/;

/** rehearsal.test.js runs tests with these. */
const isOfRehearsal = ({ code }) => code.includes("rehearse");
const isTestedHere = (snippet) => !TESTED_ELSEWHERE.test(snippet.page) && !isOfRehearsal(snippet);

test.each(snippets.filter((snippet) => snippet.lang === "js" && isTestedHere(snippet)))(
  "$page: $label",
  async ({ code, label }) => {
    const [isRewrite, options = "{}"] = /^in(?:, with (.*))?$/.exec(label) ?? [];
    if (isRewrite) {
      const [source, output] = code.replace(/.*\n/, "").split("// out\n");
      return expect(transform(source, { targets: "ie 11", ...JSON.parse(options) }).code).toBe(
        output
      );
    }

    const cwd = createProject({ ...FILES, [label]: code }, INSTALLED);
    if (label in BUILDS) {
      await BUILDS[label](cwd, label);
      expectWorkingOutput(cwd);
    } else if (label === "jest.config.js") {
      expect(JSON.parse(tool(cwd, "jest/bin/jest.js", "--json", "--no-cache")).numPassedTests).toBe(
        1
      );
    } else {
      const promised = Array.from(code.matchAll(/\/\/ → (.*\n)/g), ([, line]) => line);
      expect(promised).not.toEqual([]);
      expect(node(cwd, label)).toBe(promised.join(""));
    }
  }
);

test.each(snippets.filter(({ label }) => label === "package.json"))("$page: $label", ({ code }) => {
  const cwd = createProject({
    "package.json": code.replace(/.*\n/, ""),
    "a.js": "Object.hasOwn(a, b);"
  });
  expect(run("sh", ["-c", `${CLI} check a.js`], { cwd }).stdout).toContain(
    "Object.hasOwn needs a guard"
  );
});

test.each(snippets.filter(({ label }) => label === ".swcrc"))("$page: $label", ({ code }) => {
  const cwd = createProject({ ...FILES, ".swcrc": code }, INSTALLED);
  node(cwd, toolPath("@swc/cli/bin/swc.js"), "src", "-d", "dist");
  expectWorkingOutput(cwd);
});

test.each(snippets.filter((one) => one.code.startsWith("npx ") && one.page !== "docs/testing.md"))(
  "$page: $code",
  ({ code }) => {
    const command = code.replace("npx string-ponyfills", CLI);
    const cwd = createProject({ ...FILES, "dist/main.js": FILES["src/main.js"] });
    const { status, stdout } = run("sh", ["-c", command], { cwd });
    expect(status).toBe(code.includes(" check ") ? 1 : 0);
    expect(stdout).toMatch(/padStart|Guarded 1 site/);
  }
);

test.each(snippets.filter(({ lang }) => lang === "console"))(
  "$page shows real output (%#)",
  ({ code }) => {
    const [, command, shown] = /^\$ (.*)\n([^]*)/.exec(code);
    const cwd = createProject({
      ".browserslistrc": "ie 11",
      "dist/main.js": 'var label = id.padStart(8, "0");'
    });
    expect(run("sh", ["-c", command.replace("npx string-ponyfills", CLI)], { cwd }).stdout).toBe(
      shown
    );
  }
);

test.each(snippets.filter(({ code }) => code.startsWith("string-ponyfills: ")))(
  "$page shows a real summary",
  ({ code }) => {
    const config = snippets.find(
      ({ page, label }) => page === "README.md" && label === "vite.config.mjs"
    );
    const files = {
      ...FILES,
      ".browserslistrc": "chrome 130",
      "package.json": snippets
        .find(({ label }) => label === "package.json")
        .code.replace(/.*\n/, ""),
      "vite.config.mjs": config.code,
      "src/main.js":
        'import { marked } from "marked";\nreport(marked.parse(new WeakRef(document).deref().title));'
    };
    expect(
      tool(createProject(files, [...INSTALLED, "marked"]), "vite/bin/vite.js", "build")
    ).toContain(code);
  }
);
