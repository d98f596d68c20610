import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CACHE_ROOT } from "../../scripts/wasm/paths.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, outputOf, run } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";
import { toolPath } from "../support/tools.js";
import { APP, RESULT, runBundle } from "./app.js";

const CLI = path.join(REPO, "entries/cli.cjs");
const SWC_CLI = toolPath("@swc/cli/bin/swc.js");

const swcOptions = (options = {}, more = {}) => ({
  jsc: {
    parser: { syntax: "typescript" },
    experimental: { plugins: [["string-ponyfills/swc-plugin", options]], cacheRoot: CACHE_ROOT }
  },
  ...more
});

function expectCheckToPass(cwd) {
  // The app has an ignore comment on this method.
  const args = [CLI, "check", "dist", "--exclude", "codePointAt"];
  expect(outputOf(process.execPath, args, { cwd })).toContain("0 unguarded calls and 0 doubtful");
}

/** Builds in a process of its own, as Wasm reads that one's folder. */
function bundle(host, loader, options) {
  const config = { mode: "production", entry: "./src/main.js", optimization: { minimize: true } };
  const cwd = createProject(
    {
      ...APP,
      "build.cjs": `const host = require("${host}");
        const rules = [{ test: /\\.[jt]s$/, loader: "${loader}", options: ${JSON.stringify(options)} }];
        (host.rspack ?? host)({ ...${JSON.stringify(config)}, module: { rules } }, (error, stats) => {
          console.log(error ?? stats.toString({ preset: "errors-warnings", colors: false }));
        });`
    },
    ["string-ponyfills", host, "swc-loader"]
  );
  const { stdout, stderr } = run(process.execPath, ["build.cjs"], { cwd });
  return { cwd, printed: stdout + stderr };
}

test.each([
  ["webpack", "swc-loader", true],
  ["webpack", "swc-loader", "unknown"],
  ["@rspack/core", "builtin:swc-loader", true],
  ["@rspack/core", "builtin:swc-loader", "unknown"]
])("%s with %s and isModule %j builds the app, which check passes", (host, loader, isModule) => {
  const { cwd, printed } = bundle(host, loader, swcOptions({}, { isModule }));
  expect(printed).toMatch(/^\w+ compiled successfully\n$/);
  const realm = runBundle(readFileSync(path.join(cwd, "dist/main.js"), "utf8"));
  expect(realm.evaluate("result")).toBe(RESULT);
  expect(() => realm.evaluate('remote("a")')).toThrow("codePointAt is not a function");
  expectCheckToPass(cwd);
});

test("Rspack shows debug and errors", () => {
  const build = (options) => bundle("@rspack/core", "builtin:swc-loader", swcOptions(options));
  expect(build({ debug: true }).printed).toMatch(
    /padStart: guarded for ie 11[^]*src\/label.ts:2:14/
  );
  expect(build({ helper: "inline" }).printed).toContain('Did you mean "helpers"?');
});

test.each(["import", "inline"])(
  "the swc command builds the app from .swcrc, with helpers: %s",
  (helpers) => {
    const config = swcOptions({ helpers }, { module: { type: "commonjs" } });
    const cwd = createProject({
      ".swcrc": JSON.stringify(config),
      ".browserslistrc": "ie 11",
      "src/label.ts": APP["src/label.ts"],
      "src/main.js":
        'import { label } from "./label"; globalThis.result = label({ code: "7" }).at(-3);'
    });
    outputOf(process.execPath, [SWC_CLI, "src", "-d", "dist", "--strip-leading-paths"], { cwd });
    const realm = createRealm(DELETE_NATIVES);
    realm.require(path.join(cwd, "dist/main.js"));
    expect(realm.evaluate("result")).toBe("0");
    expectCheckToPass(cwd);
  }
);

test("a UMD build for a page gets inline helpers", () => {
  const cwd = createProject({
    ".swcrc": JSON.stringify(swcOptions({ targets: "ie 11" }, { module: { type: "umd" } })),
    "widget.js": "export const last = String(12).at(-1);"
  });
  const realm = runBundle(outputOf(process.execPath, [SWC_CLI, "widget.js", "--quiet"], { cwd }));
  expect(realm.evaluate("widget.last")).toBe("2");
});

test("@vitejs/plugin-react-swc builds a component", () => {
  const { plugins, cacheRoot } = swcOptions().jsc.experimental;
  const cwd = createProject(
    {
      ".browserslistrc": "ie 11",
      "main.tsx": `const Label = ({ id }: { id: string }) => <b>{id.padStart(3, "0")}</b>;
        globalThis.result = Label({ id: "7" }).props.children;`,
      "build.mjs": `import react from "@vitejs/plugin-react-swc";
        import { build } from "vite";
        const useAtYourOwnRisk_mutateSwcOptions = ({ jsc }) => (jsc.experimental.cacheRoot = ${JSON.stringify(cacheRoot)});
        await build({
          plugins: [react({ plugins: ${JSON.stringify(plugins)}, useAtYourOwnRisk_mutateSwcOptions })],
          build: { rollupOptions: { input: "main.tsx", output: { entryFileNames: "main.js" } } }
        });`
    },
    ["string-ponyfills", "vite", "react", "@swc/core", "@rolldown/pluginutils"]
  );
  // It looks for plugins from its own folder, so a link would not do.
  const name = "@vitejs/plugin-react-swc";
  cpSync(toolPath(name), path.join(cwd, "node_modules", name), { recursive: true });
  outputOf(process.execPath, ["build.mjs"], {
    cwd,
    env: { ...process.env, NODE_ENV: "production" }
  });
  expect(runBundle(readFileSync(path.join(cwd, "dist/main.js"), "utf8")).evaluate("result")).toBe(
    "007"
  );
  expectCheckToPass(cwd);
});

test("on SWC 1.15, the error names 1.16 and the other way", () => {
  const program = `require(${JSON.stringify(toolPath("swc115"))}).transformSync(
    "function label(id) { return id.padStart(3) }", ${JSON.stringify(swcOptions({ targets: "ie 11" }))})`;
  const { stderr } = run(process.execPath, ["--eval", program], { cwd: createProject() });
  expect(stderr).toMatch(/needs @swc\/core 1\.16 or later.*string-ponyfills\/swc,/);
});
