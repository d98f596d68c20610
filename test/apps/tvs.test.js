// The recipes of docs/tvs.md, as they stand there, with one round of the summary's advice.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { Writable } from "node:stream";
import { promisify } from "node:util";
import { createLogger, build as viteBuild } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { VueLoaderPlugin } from "vue-loader";
import webpack from "webpack";
import { STAGED } from "../../scripts/build/plain-entries.js";
import { writeFiles } from "../support/project.js";
import { snippets } from "../support/snippets.js";
import { NO_OLD_BROWSERS, TARGETS, visit } from "./browsers.js";
import { FRAMEWORKS } from "./build.js";
import { STEPS } from "./steps.js";

const entryOf = (app) => (app === "react" ? "main.jsx" : "main.js");

/** Inside this folder, where its dependencies are installed. */
function copyOf(app) {
  mkdirSync(path.join(import.meta.dirname, ".cache"), { recursive: true });
  const root = mkdtempSync(path.join(import.meta.dirname, `.cache/${app}-`));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync(path.join(import.meta.dirname, app), root, { recursive: true });
  cpSync(STAGED, path.join(root, "node_modules/string-ponyfills"), { recursive: true });
  return root;
}

async function recipeIn(root, name, targets = "chrome 56") {
  const { code } = snippets.find(({ label }) => label === name);
  writeFiles(root, { [name]: code.replace("chrome 56", targets) });
  return (await import(path.join(root, name))).default;
}

async function withVite(app, root) {
  const recipe = await recipeIn(root, "vite.tv.config.mjs");
  const lines = [];
  process.env.NODE_ENV = "production";
  await viteBuild({
    ...recipe,
    ...{ root, configFile: false, logLevel: "silent" },
    customLogger: { ...createLogger("silent"), info: (line) => lines.push(line) },
    plugins: [FRAMEWORKS[app](), ...recipe.plugins]
  });
  return lines.join("\n");
}

const FRAMEWORK_RULES = [
  {
    test: /\.jsx$/,
    loader: "babel-loader",
    options: { presets: [["@babel/preset-react", { runtime: "automatic" }]] }
  },
  { test: /\.vue$/, loader: "vue-loader" },
  { test: /\.svelte(\.js)?$/, loader: "svelte-loader" },
  { test: /\.css$/, type: "asset/resource" },
  { test: /\.m?js$/, resolve: { fullySpecified: false } }
];

/** The checkout's own babel.config.js is no part of the recipe. */
const withoutOurBabelConfig = (rule) =>
  rule.loader === "babel-loader"
    ? { ...rule, options: { ...rule.options, configFile: false } }
    : rule;

async function withWebpack(app, root, targets) {
  const recipe = await recipeIn(root, "webpack.tv.config.mjs", targets);
  let log = "";
  const stream = new Writable({
    write(text, _, done) {
      log += text;
      done();
    }
  });
  const compiler = webpack({
    ...recipe,
    ...{ context: root, entry: `./${entryOf(app)}`, performance: false },
    output: { path: path.join(root, "dist") },
    // webpack's minifier breaks that app in every browser, also without Babel and without the plugin.
    optimization: { minimize: app !== "svelte" },
    cache: { type: "filesystem", cacheDirectory: path.join(root, "cache") },
    resolve: { conditionNames: ["svelte", "..."] },
    module: { rules: [...FRAMEWORK_RULES, ...recipe.module.rules].map(withoutOurBabelConfig) },
    plugins: [new VueLoaderPlugin(), ...recipe.plugins],
    infrastructureLogging: { level: "info", colors: false, stream }
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  expect(stats.toString("errors-only")).toBe("");
  writeFiles(root, {
    "dist/index.html": '<!doctype html><div id="app"></div><script defer src="main.js"></script>'
  });
  return log.replace(/^<i> /gm, "");
}

/** Builds the app, pastes the summary's imports if it has any, and visits the result. */
async function expectToRun(app, browser, build) {
  const root = copyOf(app);
  const imports = (await build(app, root, TARGETS[browser])).match(/^ {4}import .*/gm) ?? [];
  if (imports.length > 0) {
    const entry = readFileSync(path.join(root, entryOf(app)), "utf8");
    writeFiles(root, { [entryOf(app)]: [...imports, entry].join("\n") });
    expect(await build(app, root, TARGETS[browser])).not.toContain("npm install");
  }
  const { failed, errors } = await visit(path.join(root, "dist"), browser, STEPS[app]);
  expect(failed, errors.join("\n")).toEqual([]);
}

test.skipIf(NO_OLD_BROWSERS)("Babel with webpack: the Vue app runs on Chromium 69", () =>
  expectToRun("vue", "Chromium 69", withWebpack)
);

describe.each([
  ["Vite", withVite],
  ["Babel with webpack", withWebpack]
])("%s", (_, build) => {
  test.skipIf(NO_OLD_BROWSERS).each(["vue", "svelte"])("the %s app runs on Chromium 56", (app) =>
    expectToRun(app, "Chromium 56", build)
  );

  test("the summary says what keeps the React app from running there", async () => {
    const summary = await build("react", copyOf("react"));
    expect(summary).toMatch(/BigInt \(chrome 56\) in zod.*: No polyfill can add it/);
    expect(summary).toMatch(/cannot load, because of .*import\(\).*a computed URL fails there/);
  });
});
