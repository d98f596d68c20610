// Each builds src/main.js into out/. `options` are ours; without them, the plugin is left out.
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { minify } from "terser";
import * as vite from "vite";
import webpack from "webpack";
import { outputOf, writeFiles } from "../../support/project.js";
import { requireTool, toolPath, TOOLS } from "../../support/tools.js";

const require = createRequire(import.meta.url);
export const { resolve } = require;
export const ours = (entry, options) =>
  options ? [require(`string-ponyfills/${entry}`)(options)] : [];
/** The same, as the text of a config file. */
const oursAsText = (entry, options) =>
  options ? `require("string-ponyfills/${entry}")(${JSON.stringify(options)})` : "";
const node = (cwd, ...args) =>
  outputOf(process.execPath, args, { cwd, env: { ...process.env, NODE_ENV: "production" } });

export const terser = {
  name: "terser",
  renderChunk: (code, _, { format }) =>
    minify(code, { module: format === "es", toplevel: true, sourceMap: true })
};

export const loadVite = (major) =>
  major === 8 ? vite : import(toolPath(`vite${major}/dist/node/index.js`));

export const withVite =
  (major, { build, plugins = [], ...config } = {}) =>
  async (root, options) => {
    const rollupOptions = {
      input: path.join(root, "src/main.js"),
      output: { format: "iife", entryFileNames: "main.js" }
    };
    await (
      await loadVite(major)
    ).build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [...plugins, ours("vite", options)],
      ...config,
      build: { outDir: "out", rollupOptions, ...build }
    });
  };

export const withRollup =
  (major, { output, commonjs: conversion, ...input } = {}) =>
  async (root, options) => {
    const bundle = await (major === 4 ? rollup : requireTool(`rollup${major}`).rollup)({
      input: path.join(root, "src/main.js"),
      plugins: [...ours("rollup", options), nodeResolve(), commonjs(conversion)],
      onwarn() {},
      ...input
    });
    await bundle.write({ dir: path.join(root, "out"), format: "iife", ...output });
  };

export const withRolldown =
  ({ output, ...input } = {}) =>
  async (cwd, options) => {
    const plugins = ours("rolldown", options);
    const bundle = await rolldown({
      cwd,
      input: "src/main.js",
      logLevel: "silent",
      plugins,
      ...input
    });
    await bundle.write({ dir: path.join(cwd, "out"), format: "iife", ...output });
  };

export const withEsbuild =
  ({ plugins = [], ...config } = {}) =>
  (root, options) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: config.stdin ? undefined : ["src/main.js"],
      outfile: "out/main.js",
      bundle: true,
      logLevel: "silent",
      plugins: [...ours("esbuild", options), ...plugins],
      ...config
    });

export async function runCompiler(create, root, config) {
  const compiler = create({
    mode: "production",
    context: root,
    entry: "./src/main.js",
    devtool: "source-map",
    output: { path: path.join(root, "out"), filename: "main.js" },
    optimization: { minimize: false },
    ...config
  });
  const stats = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

/** `configure` takes the bundler's own module, and our plugin in a list. */
const withCompiler =
  (entry, bundler) =>
  (configure = () => ({})) =>
  (root, options) => {
    const plugins = ours(entry, options);
    return runCompiler(bundler, root, {
      devtool: false,
      plugins,
      ...configure(bundler, plugins, options)
    });
  };
export const withWebpack = withCompiler("webpack", webpack);
export const withRspack = withCompiler("rspack", rspack);

/** Through webpack-cli 3, whose compile cache breaks `require` of an ES module. */
export const withWebpack4 = (way) => (root, options) => {
  const json = JSON.stringify(options);
  const babel = `{ loader: ${JSON.stringify(toolPath("babel-loader"))}, options: { plugins: [["string-ponyfills/babel", ${json}]] } }`;
  const use = {
    plugin: "",
    loader: `{ loader: "string-ponyfills/loader", options: ${json} }`,
    babel
  }[way];
  writeFiles(root, {
    "webpack.config.js": `module.exports = {
      mode: "production", entry: "./src/main.js", output: { path: __dirname + "/out" },
      module: { rules: [{ include: [__dirname], use: [${options ? use : ""}] }] },
      plugins: [${way === "plugin" ? oursAsText("webpack", options) : ""}]
    };`
  });
  node(root, toolPath("webpack-cli/bin/cli.js"));
};

export const withBun =
  (entry, plugins = "") =>
  (root, options) => {
    const all = [oursAsText(entry, options), plugins].filter(Boolean);
    const config = `{ entrypoints: ["src/main.js"], outdir: "out", format: "iife", plugins: [${all}] }`;
    writeFiles(root, { "build.js": `await Bun.build(${config});` });
    outputOf(toolPath(".bin/bun"), ["--no-install", "build.js"], {
      cwd: root,
      env: { ...process.env, DO_NOT_TRACK: "1" }
    });
  };

export const withRsbuild = () => async (cwd, options) => {
  const { createRsbuild } = await import(toolPath("@rsbuild/core/dist/index.js"));
  const config = {
    mode: "production",
    logLevel: "silent",
    source: { entry: { main: "./src/main.js" } },
    output: { distPath: { root: "out", js: "" }, filenameHash: false },
    splitChunks: false,
    tools: { htmlPlugin: false, rspack: { plugins: ours("rspack", options) } }
  };
  await (await (await createRsbuild({ cwd, config })).build()).close();
};

export const withTsdown = (config) => (root, options) => {
  const all = { entry: "src/main.js", outDir: "out", fixedExtension: false, ...config };
  writeFiles(root, {
    "tsdown.config.mjs": `import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      export default { ...${JSON.stringify(all)}, plugins: [${oursAsText("rolldown", options)}] };`
  });
  node(root, toolPath(".bin/tsdown"));
};

export const withMetro = () => (root, options) => {
  const tool = (name) => JSON.stringify(toolPath(name));
  writeFiles(root, {
    "out/.keep": "",
    "babel.config.js": `module.exports = {
      presets: [${tool("@react-native/babel-preset")}],
      plugins: [${options ? JSON.stringify(["string-ponyfills/babel", options]) : ""}]
    };`,
    "metro.config.js": `const { getDefaultConfig, mergeConfig } = require("node:module").createRequire(${tool("a.js")})("@react-native/metro-config");
      module.exports = mergeConfig(getDefaultConfig(__dirname), {
        cacheStores: [], maxWorkers: 1,
        watchFolders: ${JSON.stringify([...["@react-native/js-polyfills", "metro-runtime", "@babel/runtime"].map(toolPath), path.join(root, "node_modules")])},
        resolver: { useWatchman: false, nodeModulesPaths: [${JSON.stringify(path.join(TOOLS, "node_modules"))}] },
        serializer: { getModulesRunBeforeMainModule: () => [] }
      });`
  });
  node(
    root,
    toolPath("metro/src/cli.js"),
    "build",
    "src/main.js",
    "--out",
    "out/main.js",
    "--platform",
    "android"
  );
};
