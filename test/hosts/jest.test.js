import path from "node:path";
import { expect, test } from "vitest";
import { CACHE_ROOT } from "../../scripts/wasm/paths.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, run, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";
import { APP, RESULT } from "./app.js";

// Jest needs the natives itself, so they are gone only while the code under test runs.
const TESTS = {
  "old-engine.js": `module.exports = (run) => {
    const saved = [String, String.prototype].map((owner) => [owner, Object.getOwnPropertyDescriptors(owner)]);
    ${DELETE_NATIVES}
    try { return run(); } finally { for (const [owner, all] of saved) Object.defineProperties(owner, all); }
  };`,
  "app.test.js": `test("app", () => {
    require("./old-engine")(() => require("./src/main.js"));
    expect(result).toBe("${RESULT}");
  });
  test("position", () => expect(() => { try { fail(-1) } catch (error) { throw Error(error.stack) } }).toThrow("main.js:11:7"));`,
  "mock.test.js": `import padded from "cjs-dependency";
  jest.mock("cjs-dependency", () => "4".padStart(2));
  test("hoisted factory", () => expect(padded).toBe(" 4"));`
};

const TRANSFORMS = {
  "string-ponyfills/jest": [
    "string-ponyfills/jest",
    { swc: { jsc: { parser: { syntax: "typescript" } } } }
  ],
  "babel-jest": [
    "babel-jest",
    {
      presets: ["@babel/preset-env", "@babel/preset-typescript"],
      plugins: ["string-ponyfills/babel"]
    }
  ]
};

test.each(Object.entries(TRANSFORMS))(
  "%s runs the app in workers, and its cache follows the config",
  (_, transform) => {
    const config = {
      transform: { "\\.[jt]s$": transform },
      transformIgnorePatterns: [REPO],
      cacheDirectory: "cache"
    };
    const cwd = createProject(
      {
        ...APP,
        ...TESTS,
        ".browserslistrc": "chrome 120",
        "jest.config.json": JSON.stringify(config)
      },
      ["string-ponyfills", "@babel/preset-env", "@babel/preset-typescript"]
    );
    // A memory limit makes Jest use workers however few the tests are.
    const flags = ["--maxWorkers=2", "--workerIdleMemoryLimit=4GB"];
    const jest = () =>
      run(process.execPath, [path.join(REPO, "node_modules/jest/bin/jest.js"), ...flags], { cwd });
    expect(jest().stderr).toContain("is not a function");
    writeFiles(cwd, { ".browserslistrc": "ie 11" });
    expect(jest().stderr).toMatch(/Tests: +3 passed/);
  }
);

test("@swc/jest runs the app with the Wasm plugin", () => {
  const experimental = { plugins: [["string-ponyfills/swc-plugin", {}]], cacheRoot: CACHE_ROOT };
  const transform = ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, experimental } }];
  const config = { transform: { "\\.[jt]s$": transform }, transformIgnorePatterns: [REPO] };
  const cwd = createProject({ ...APP, ...TESTS, "jest.config.json": JSON.stringify(config) }, [
    "string-ponyfills",
    "@swc/jest"
  ]);
  const jest = [path.join(REPO, "node_modules/jest/bin/jest.js"), "--no-cache"];
  expect(run(process.execPath, jest, { cwd }).stderr).toMatch(/Tests: +3 passed/);
});

test.each(Object.entries(TRANSFORMS))("%s adds no branch to coverage", (_, transform) => {
  const config = { transform: { "\\.js$": transform }, transformIgnorePatterns: [REPO] };
  const cwd = createProject(
    {
      ".browserslistrc": "ie 11",
      "jest.config.json": JSON.stringify(config),
      "last.js": 'export default (user, mark) => user?.name.at(-1) + (mark ? "!" : "");',
      "last.test.js": `import last from "./last.js";
        test("last", () => expect(last({ name: "ab" }) + last({ name: "c" }, true)).toBe("bc!"));`
    },
    ["string-ponyfills", "@babel/preset-env", "@babel/preset-typescript"]
  );
  const flags = ["--coverage", "--coverageReporters=text-summary", "--collectCoverageFrom=last.js"];
  const { stdout } = run(
    process.execPath,
    [path.join(REPO, "node_modules/jest/bin/jest.js"), ...flags],
    { cwd }
  );
  expect(stdout).toMatch(/Branches +: 100%/);
});
