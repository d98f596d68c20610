import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { rollup } from "rollup";
import esbuildPlugin from "string-ponyfills/esbuild";
import rollupPlugin from "string-ponyfills/rollup";
import webpackPlugin from "string-ponyfills/webpack";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { VueLoaderPlugin } from "vue-loader";
import webpack from "webpack";
import { createProject, enterFolder, writeFiles } from "../support/project.js";
import { APP, RESULT, runBundle } from "./app.js";
import { bundlers } from "./bundlers.js";
import { runCompiler } from "./working-builds/hosts.js";

const require = createRequire(import.meta.url);
const read = (root, name = "main.js") => readFileSync(path.join(root, "out", name), "utf8");

/** The app, where none of its files can resolve string-ponyfills by name. */
const createApp = (files) => enterFolder(createProject({ ...APP, ...files }, []));

describe.each(Object.entries(bundlers))("%s", (name, build) => {
  test("builds an app that runs without the natives, with a true source map", async () => {
    const root = createApp();
    await build(root, {});
    const realm = runBundle(read(root));
    expect(realm.evaluate("result")).toBe(RESULT);
    expect(realm.evaluate("String(remote)")).toContain("text.codePointAt(0)");

    const stack = realm.evaluate("try { fail(-1) } catch (error) { error.stack }");
    const [, line, column] = /:(\d+):(\d+)/.exec(stack.split("\n")[2]);
    const place = originalPositionFor(new TraceMap(read(root, "main.js.map")), {
      line: +line,
      column: column - 1
    });
    expect(place).toMatchObject({
      source: expect.stringContaining("src/main.js"),
      line: 11,
      column: 6
    });
  });

  test("adds nothing for the modern section", async () => {
    const root = createApp();
    await build(root, { browserslistEnv: "modern" });
    expect(read(root)).not.toContain("StandIn");
  });

  test("follows a config that changes between cached builds", async () => {
    const root = createApp({ ".browserslistrc": "chrome 120" });
    await build(root, {});
    expect(() => runBundle(read(root))).toThrow("is not a function");
    writeFiles(root, { ".browserslistrc": "chrome 120, op_mini all" });
    await build(root, {});
    expect(runBundle(read(root)).evaluate("result")).toBe(RESULT);
  });

  // webpack's cache follows no loader's options, unless `buildDependencies` names their file.
  test.skipIf(name.includes("loader"))(
    "follows options that change between cached builds",
    async () => {
      const root = createApp();
      await build(root, { targets: "chrome 120" });
      await build(root, { targets: "ie 11" });
      expect(runBundle(read(root)).evaluate("result")).toBe(RESULT);
    }
  );

  test("leaves dependencies out when asked", async () => {
    const root = createApp();
    await build(root, { files: { exclude: /node_modules/ } });
    expect(() => runBundle(read(root))).toThrow("text.at is not a function");
  });

  test("serves extensions, inline helpers too", async () => {
    const root = createApp({
      "src/main.js": 'globalThis.result = " a".shout(); export {};',
      "src/shout.js": "export default (text) => text.trim().toUpperCase();"
    });
    await build(root, { helpers: "inline", extensions: { shout: "./src/shout.js" } });
    expect(runBundle(read(root)).evaluate("result")).toBe("A");
  });

  test.skipIf(name === "babel-loader")(
    "prints one summary for each build under debug",
    async () => {
      const root = createApp();
      const log = vi.spyOn(console, "log").mockImplementation(() => {});
      onTestFinished(() => log.mockRestore());
      await build(root, { debug: true });
      await build(root, { debug: true });
      const summary =
        /^string-ponyfills: 4 sites guarded and 1 left, in 4 files\n[^]*src\/label.ts:2:14/;
      expect(log.mock.calls).toEqual([
        [expect.stringMatching(summary)],
        [expect.stringMatching(summary)]
      ]);
    }
  );

  test("names a mistaken option", async () => {
    await expect(async () => build(createApp(), { target: "ie 11" })).rejects.toThrow(
      'Did you mean "targets"?'
    );
  });
});

test.each(["vite", "webpack", "rspack", "rollup", "rolldown", "esbuild", "next", "loader"])(
  "require gives the %s entry's function",
  (host) => {
    expect(require(`string-ponyfills/${host}`)).toBeTypeOf("function");
  }
);

test("webpack resolves a guard from an .mjs file, and leaves an asset as it is", async () => {
  const root = createProject({
    "src/main.mjs": 'import text from "./asset.js"; globalThis.result = "7".padStart(3) + text;',
    "src/asset.js": "x.at(0)"
  });
  const module = { rules: [{ test: /asset/, type: "asset/source" }] };
  await runCompiler(webpack, root, {
    entry: "./src/main.mjs",
    module,
    plugins: [webpackPlugin({ targets: "ie 11" })]
  });
  expect(runBundle(read(root)).evaluate("result")).toBe("  7x.at(0)");
});

test("webpack rewrites a Vue template and a Svelte component", async () => {
  const root = createProject(
    {
      "src/main.js":
        'import vue from "./a.vue"; import svelte from "./a.svelte"; globalThis.parts = [vue, svelte];',
      "src/a.vue": "<template><p>{{ text.at(-1) }}</p></template>",
      "src/a.svelte": "<script>let { text } = $props();</script><p>{text.padEnd(3)}</p>"
    },
    ["vue", "svelte"]
  );
  await runCompiler(webpack, root, {
    externals: [/^(vue|svelte\/.*)$/],
    output: { path: path.join(root, "out"), library: { type: "commonjs2" } },
    module: {
      rules: ["vue", "svelte"].map((kind) => ({
        test: RegExp(`\\.${kind}$`),
        loader: require.resolve(`${kind}-loader`)
      }))
    },
    plugins: [new VueLoaderPlugin(), webpackPlugin({ targets: "ie 11" })]
  });
  expect(read(root)).toMatch(/\(_ctx\.text\)+\.at\(-1\)/);
  expect(read(root)).toMatch(/\(\$\$props\.text\)\.padEnd\(3\)/);
});

test("Rollup takes a script in another syntax once a plugin has compiled it, and UMD without commonjs", async () => {
  const root = createProject({
    "main.js": 'import "./umd.js"; globalThis.result += ("b" |> text).repeat(2);',
    "umd.js":
      'globalThis.result = "a".padEnd(2); if (typeof module === "object") module.exports = 1;'
  });
  const strip = { name: "strip", transform: (code) => code.replace(" |> text", "") };
  const input = path.join(root, "main.js");
  const bundle = await rollup({ input, plugins: [rollupPlugin({ targets: "ie 11" }), strip] });
  expect(
    runBundle((await bundle.generate({ format: "iife" })).output[0].code).evaluate("result")
  ).toBe("a bb");
  await expect(rollup({ input, plugins: [rollupPlugin({ targets: "ie 11" })] })).rejects.toThrow(
    "main.js (1:"
  );
});

test("a library can keep the guards external", async () => {
  const root = createApp({ "src/main.js": "export default (text) => text.at(0);" });
  const bundle = await rollup({
    input: "src/main.js",
    external: /^string-ponyfills/,
    plugins: [rollupPlugin()]
  });
  expect((await bundle.generate({})).output[0].code).toContain("from 'string-ponyfills/guards/at'");
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["src/main.js"],
    bundle: true,
    format: "esm",
    write: false,
    packages: "external",
    plugins: [esbuildPlugin()]
  });
  expect(outputFiles[0].text).toContain('from "string-ponyfills/guards/at"');
});
