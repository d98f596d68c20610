import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rspack } from "@rspack/core";
import { transformSync } from "@swc/core";
import * as esbuild from "esbuild";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import esbuildPlugin from "string-ponyfills/esbuild";
import rolldownPlugin from "string-ponyfills/rolldown";
import rollupPlugin from "string-ponyfills/rollup";
import rspackPlugin from "string-ponyfills/rspack";
import vitePlugin from "string-ponyfills/vite";
import webpackPlugin from "string-ponyfills/webpack";
import * as vite from "vite";
import webpack from "webpack";

const { resolve } = createRequire(import.meta.url);
const SCRIPTS = /\.[jt]s$/;
const SWC = { jsc: { parser: { syntax: "typescript" }, target: "es2017" } };
const swcLoader = { loader: resolve("swc-loader"), options: SWC };
const builtinSwcLoader = { loader: "builtin:swc-loader", options: SWC };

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

const fileCache = (root) => ({ type: "filesystem", cacheDirectory: path.join(root, "cache") });
const rspackCache = (root) => ({
  type: "persistent",
  storage: { type: "filesystem", directory: path.join(root, "cache") }
});
const rollupCaches = new Map();
const output = (root) => ({
  file: path.join(root, "out/main.js"),
  format: "iife",
  sourcemap: true
});
const loader = (options) => ({ loader: resolve("string-ponyfills/loader"), options });
const rules = (...use) => ({ rules: [{ test: SCRIPTS, use }] });

/** Each builds the app at `root` into out/main.js and its map, with its cache on if it has one. */
export const bundlers = {
  webpack: (root, options) =>
    runCompiler(webpack, root, {
      cache: fileCache(root),
      module: rules(swcLoader),
      plugins: [webpackPlugin(options)]
    }),
  Rspack: (root, options) =>
    runCompiler(rspack, root, {
      cache: rspackCache(root),
      module: rules(builtinSwcLoader),
      plugins: [rspackPlugin(options)]
    }),
  "the loader in webpack": (root, options) =>
    runCompiler(webpack, root, {
      cache: fileCache(root),
      module: rules(swcLoader, loader(options))
    }),
  "the loader in Rspack": (root, options) =>
    runCompiler(rspack, root, {
      cache: rspackCache(root),
      module: rules(builtinSwcLoader, loader(options))
    }),
  "babel-loader": (root, options) =>
    runCompiler(webpack, root, {
      cache: fileCache(root),
      module: rules({
        loader: resolve("babel-loader"),
        options: {
          cwd: root,
          cacheDirectory: path.join(root, "babel-cache"),
          presets: [resolve("@babel/preset-typescript")],
          plugins: [[resolve("string-ponyfills/babel"), { absoluteImports: true, ...options }]]
        }
      })
    }),
  async Rollup(root, options) {
    const typescript = {
      name: "typescript",
      transform: (code, filename) =>
        filename.endsWith(".ts") ? transformSync(code, { ...SWC, sourceMaps: true }) : null
    };
    const bundle = await rollup({
      input: path.join(root, "src/main.js"),
      cache: rollupCaches.get(root),
      plugins: [typescript, nodeResolve(), commonjs(), rollupPlugin(options)]
    });
    rollupCaches.set(root, bundle.cache);
    await bundle.write(output(root));
  },
  async Rolldown(root, options) {
    const bundle = await rolldown({
      cwd: root,
      input: "src/main.js",
      plugins: [rolldownPlugin(options)]
    });
    await bundle.write(output(root));
    await bundle.close();
  },
  esbuild: (root, options) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: ["src/main.js"],
      outfile: "out/main.js",
      bundle: true,
      sourcemap: true,
      logLevel: "silent",
      plugins: [esbuildPlugin(options)]
    }),
  Vite: (root, options) =>
    vite.build({
      root,
      logLevel: "silent",
      plugins: [vitePlugin(options)],
      build: {
        outDir: "out",
        minify: false,
        sourcemap: true,
        lib: { entry: "src/main.js", name: "app", formats: ["iife"], fileName: () => "main.js" }
      }
    })
};
