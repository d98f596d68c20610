// The manual's set-ups for a rehearsal, each with a test that passes only on the fallbacks.
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createLogger } from "vite";
import { NO_OLD_BROWSERS, visit } from "../apps/browsers.js";
import { cli } from "../support/check.js";
import { createProject, enterProject, run } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";
import { snippets } from "../support/snippets.js";
import { toolPath } from "../support/tools.js";
import { LOGGING_BUILDS } from "./logging-builds.js";
import * as hosts from "./working-builds/hosts.js";

const OPTIONS = { targets: "safari 15", beyondStrings: true };
const INSTALLED = ["string-ponyfills", "@babel", "@swc", "vitest", "marked"];

const PROBE = `const isNative = (method) => String(method).includes("[native code]");
  export const natives = () => ["".at, Object.hasOwn, /(?<=a)b/.exec, "".padStart, /(?<n>a)/.exec].map(isNative);
  export const last = (text) => text.split(/(?<=,)/).at(-1);`;
const EXPECTED = "false,false,false,true,true b";
const RESULT = '`${natives()} ${last("a,b")}`';

const documented = (label, page = "docs/testing.md") => ({
  [label]: snippets.find((one) => one.page === page && one.label === label).code
});
const commandWith = (word) =>
  snippets.find(
    ({ page, lang, code }) => page === "docs/testing.md" && lang === "sh" && code.includes(word)
  ).code;

function projectWith(files, manifest) {
  const stated = JSON.stringify({ "string-ponyfills": OPTIONS, ...manifest });
  return createProject({ "package.json": stated, "src/probe.js": PROBE, ...files }, INSTALLED);
}

const env = { PATH: process.env.PATH, NO_COLOR: "1" };
const BINS = {
  "string-ponyfills": path.join(REPO, "entries/cli.cjs"),
  mocha: toolPath(".bin/mocha")
};

const CREATE_REACT_APP = {
  browserslist: { production: ["safari 15"], development: ["last 1 chrome version"] },
  "string-ponyfills": { beyondStrings: true }
};

function shell(cwd, command) {
  const script = command.replace(
    /npx ([\w-]+)/g,
    (_, name) => `"${BINS[name] ?? path.join(REPO, "node_modules/.bin", name)}"`
  );
  const { status, stdout, stderr } = run("sh", ["-ec", script], { cwd, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

const testFile = (imports) => `${imports}
  import { last, natives } from "../src/probe.js";
  test("runs the fallbacks", () => expect(${RESULT}).toBe("${EXPECTED}"));`;

describe("Vitest", () => {
  const TEST = testFile('import { expect, test } from "vitest";');

  test("runs the fallbacks as the README sets it up, with targets from browserslist", () => {
    const files = { ...documented("vitest.config.mjs", "README.md"), "test/a.test.js": TEST };
    expect(shell(projectWith(files, CREATE_REACT_APP), "npx vitest run")).toContain("1 passed");
  });

  test("covers a dependency that is listed", () => {
    const ofMarked = `import { Lexer } from "marked";
      const rules = Object.values(Lexer.rules.inline.gfm);
      test("imitates", () => expect(rules.some((rule) => rule.exec !== RegExp.prototype.exec)).toBe(true));`;
    const files = { ...documented("vitest.config.mjs"), "test/a.test.js": TEST + ofMarked };
    expect(shell(projectWith(files), "npx vitest run")).toContain("2 passed");
  });

  test("without the option, debug says why nothing is done", () => {
    const config = documented("vitest.config.mjs", "README.md")["vitest.config.mjs"];
    const cwd = projectWith({
      "vitest.config.mjs": config.replace("rehearse", "debug"),
      "test/a.test.js": TEST.replace(EXPECTED, EXPECTED.replaceAll("false", "true"))
    });
    expect(
      shell(cwd, "npx vitest run").match(/No browser counts.*set rehearse: true/g)
    ).toHaveLength(1);
  });
});

test.each(["babel.config.js", "jest.config.js"])("Jest runs the fallbacks with %s", (config) => {
  const files = {
    ...documented(config),
    "src/patterns.js": "export const price = /(?<=a)b/;",
    "test/a.test.js": testFile('import "../src/patterns.js"; jest.mock("../src/patterns.js");')
  };
  expect(shell(projectWith(files, CREATE_REACT_APP), "npx jest --no-cache")).toContain("1 passed");
});

test("a rehearsal with no target says so", () => {
  const files = { ...documented("babel.config.js"), "test/a.test.js": 'test("a", () => {});' };
  const cwd = projectWith(files, { "string-ponyfills": {} });
  expect(shell(cwd, "npx jest --no-cache")).toContain("This rehearsal has no target");
});

test.each([
  ["node:test", 'import { test } from "node:test";', "node --test", "pass 1"],
  ["Mocha", "const test = it;", BINS.mocha, "1 passing"]
])("%s runs the fallbacks", (_, imports, script, passed) => {
  const expecting = `import assert from "node:assert";
    const expect = (value) => ({ toBe: (wanted) => assert.equal(value, wanted) });`;
  const cwd = projectWith(
    { "test/a.test.js": testFile(imports + expecting).replace("../src/probe.js", "#probe") },
    { type: "module", imports: { "#probe": "./src/probe.js" }, scripts: { test: script } }
  );
  expect(shell(cwd, commandWith("rewrite"))).toContain(passed);
});

test.skipIf(NO_OLD_BROWSERS)(
  "a rehearsal build runs the fallbacks in a current browser",
  async () => {
    const cwd = projectWith({
      ...documented("vite.config.mjs"),
      "index.html": '<body><script type="module" src="/src/main.js"></script>',
      "src/main.js": `import { last, natives } from "./probe.js"; document.body.append(${RESULT});`
    });
    expect(shell(cwd, commandWith("vite build")).match(/is a rehearsal/g)).toHaveLength(1);
    const report = await visit(path.join(cwd, "dist-rehearsal"), "Chromium", [{ text: EXPECTED }]);
    expect(report).toMatchObject({ failed: [], errors: [] });
    expect(cli(cwd, "check", "dist-rehearsal").status).toBe(1);
    expect(shell(cwd, "npx vite build && npx string-ponyfills check dist")).not.toContain(
      "rehears"
    );
  }
);

const MAIN = {
  "src/probe.js": PROBE,
  "src/main.js": `import { last, natives } from "./probe.js"; globalThis.result = ${RESULT};`
};

test.each(Object.entries(LOGGING_BUILDS))(
  "%s builds a rehearsal, and says so once",
  async (name, build) => {
    const root = enterProject(MAIN);
    const log = await build.whole(root, {
      ...OPTIONS,
      rehearse: true,
      unserved: "error",
      exclude: ["syntax"]
    });
    expect(log.match(/This build is a rehearsal/g)).toHaveLength(1);
    const realm = createRealm();
    realm.evaluate(readFileSync(name === "webpack 4" ? "dist/main.js" : "out/main.js", "utf8"));
    expect(realm.evaluate("result")).toBe(EXPECTED);
  }
);

test("a build that is none names a rehearsal which it has taken in", async () => {
  const root = enterProject({ "library/probe.js": PROBE, "src/main.js": MAIN["src/main.js"] });
  cli(root, "rewrite", "library", "--out-dir", "src", "--rehearse", "--targets", "safari 15");
  expect(await LOGGING_BUILDS.esbuild(root, OPTIONS)).toContain("out/main.js is a rehearsal");
});

test("a library with two formats says so once", async () => {
  const lines = [];
  const customLogger = { ...createLogger("silent"), info: (line) => lines.push(line) };
  const build = { lib: { entry: "src/main.js", formats: ["es", "cjs"] }, rollupOptions: {} };
  await hosts.withVite(8, { customLogger, build })(
    enterProject({ ...MAIN, "package.json": '{ "name": "a" }' }),
    { ...OPTIONS, rehearse: true }
  );
  expect(lines.filter((line) => line.includes("is a rehearsal"))).toHaveLength(1);
});
