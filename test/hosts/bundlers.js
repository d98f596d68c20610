// The builds of hosts.js, set up for an app with TypeScript, source maps and caches.
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transformSync } from "@swc/core";
import path from "node:path";
import { rollup } from "rollup";
import {
  ours,
  resolve,
  withEsbuild,
  withRolldown,
  withRspack,
  withVite,
  withWebpack
} from "./working-builds/hosts.js";

const SWC = { jsc: { parser: { syntax: "typescript" }, target: "es2017" } };
const swcLoader = { loader: resolve("swc-loader"), options: SWC };
const builtinSwcLoader = { loader: "builtin:swc-loader", options: SWC };
const ourLoader = (options) => ({ loader: resolve("string-ponyfills/loader"), options });
const babelLoader = (options, root) => ({
  loader: resolve("babel-loader"),
  options: {
    cwd: root,
    cacheDirectory: path.join(root, "babel-cache"),
    presets: [resolve("@babel/preset-typescript")],
    plugins: [[resolve("string-ponyfills/babel"), { absoluteImports: true, ...options }]]
  }
});

const webpack = [withWebpack, (cacheDirectory) => ({ type: "filesystem", cacheDirectory })];
const rspack = [
  withRspack,
  (directory) => ({ type: "persistent", storage: { type: "filesystem", directory } })
];

/** `loadersFor` takes our options and the root. Without `hasPlugin`, one of those loaders must rewrite. */
const compiling =
  ([withHost, cacheIn], loadersFor, { hasPlugin = false } = {}) =>
  (root, options) =>
    withHost(() => ({
      devtool: "source-map",
      cache: cacheIn(path.join(root, "cache")),
      module: { rules: [{ test: /\.[jt]s$/, use: loadersFor(options, root) }] }
    }))(root, hasPlugin ? (options ?? {}) : undefined);

const typescript = {
  name: "typescript",
  transform: (code, filename) =>
    filename.endsWith(".ts") ? transformSync(code, { ...SWC, sourceMaps: true }) : null
};
const rollupCaches = new Map();

/** Here the plugin is never left out. */
const always = (build) => (root, options) => build(root, options ?? {});

/** Each builds the app at `root` into out/main.js and its map, with its cache on if it has one. */
export const bundlers = {
  webpack: compiling(webpack, () => [swcLoader], { hasPlugin: true }),
  Rspack: compiling(rspack, () => [builtinSwcLoader], { hasPlugin: true }),
  "the loader in webpack": compiling(webpack, (options) => [swcLoader, ourLoader(options)]),
  "the loader in Rspack": compiling(rspack, (options) => [builtinSwcLoader, ourLoader(options)]),
  "babel-loader": compiling(webpack, (options, root) => [babelLoader(options, root)]),
  async Rollup(root, options = {}) {
    const bundle = await rollup({
      input: path.join(root, "src/main.js"),
      cache: rollupCaches.get(root),
      plugins: [typescript, nodeResolve(), commonjs(), ...ours("rollup", options)]
    });
    rollupCaches.set(root, bundle.cache);
    await bundle.write({ dir: path.join(root, "out"), format: "iife", sourcemap: true });
  },
  Rolldown: always(withRolldown({ output: { sourcemap: true } })),
  esbuild: always(withEsbuild({ sourcemap: true })),
  Vite: always(
    withVite(8, {
      build: {
        minify: false,
        sourcemap: true,
        rollupOptions: {},
        lib: { entry: "src/main.js", name: "app", formats: ["iife"], fileName: () => "main.js" }
      }
    })
  )
};
