// node whole-build-child.js host subject targets [options]: one build, timed from before the host is loaded.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const [host, subject, targets, options = "{}"] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const input = path.join(import.meta.dirname, "peers/app.js");
const outDir = path.join(import.meta.dirname, "../.cache/whole-build");
const NEVER = /\.matchesNothing\(/;
const NOT_CORE_JS = /^(?!.*core-js).*\.m?js$/;

async function babelTransform() {
  const { transformSync } = await import("@babel/core");
  const { babelOptions, plugins } = await import("./subjects.js");
  return (code, filename) =>
    transformSync(code, {
      ...babelOptions(plugins.corejs3),
      targets,
      filename,
      sourceMaps: true,
      compact: false
    });
}

const ours = async () =>
  (await import(`string-ponyfills/${host.toLowerCase()}`)).default({
    targets,
    ...JSON.parse(options)
  });
const rollupStyle = {
  none: () => [],
  "no-op": () => ({ name: "no-op", transform: { filter: { code: NEVER }, handler() {} } }),
  ours,
  async corejs3() {
    const handler = await babelTransform();
    return {
      name: "babel",
      // The app's own packages are beside core-js, and the checkout's are not.
      resolveId: {
        filter: { id: /^core-js/ },
        handler: (id) => require.resolve(id, { paths: [path.dirname(input)] })
      },
      transform: {
        filter: { id: NOT_CORE_JS },
        handler: (code, id) => (({ code, map }) => ({ code, map }))(handler(code, id))
      }
    };
  }
};

const BUILDS = {
  async Vite() {
    const { build } = await import("vite");
    const lib = { entry: input, formats: ["iife"], name: "app" };
    const plugins = [await rollupStyle[subject]()];
    await build({
      configFile: false,
      logLevel: "error",
      plugins,
      build: { lib, outDir, sourcemap: true }
    });
  },
  async Rolldown() {
    const { build } = await import("rolldown");
    const output = { dir: outDir, minify: true, sourcemap: true };
    await build({ input, logLevel: "silent", plugins: [await rollupStyle[subject]()], output });
  },
  async Rspack() {
    const { rspack } = await import("@rspack/core");
    const rule = (loader, options) => ({
      module: { rules: [{ test: /\.m?js$/, exclude: /core-js/, loader, options }] }
    });
    const config = await {
      none: () => ({}),
      "no-op": () => rule(path.join(import.meta.dirname, "no-op-loader.cjs")),
      ours: async () => ({ plugins: [await ours()] }),
      async corejs3() {
        const { babelOptions, plugins } = await import("./subjects.js");
        return rule(require.resolve("babel-loader"), {
          ...babelOptions(plugins.corejs3),
          targets,
          compact: false
        });
      },
      "env.mode": () =>
        rule("builtin:swc-loader", {
          isModule: "unknown",
          env: { targets, mode: "usage", coreJs: "3.40" }
        })
    }[subject]();
    const resolve = {
      modules: ["node_modules", path.join(path.dirname(input), "node_modules")],
      byDependency: { esm: { fullySpecified: false } }
    };
    const compiler = rspack({
      mode: "production",
      entry: input,
      devtool: "source-map",
      output: { path: outDir },
      resolve,
      ...config
    });
    const stats = await new Promise((done, fail) =>
      compiler.run((error, result) => (error ? fail(error) : done(result)))
    );
    await new Promise((done) => compiler.close(done));
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  },
  async esbuild() {
    const { build } = await import("esbuild");
    const loading = (load) => [
      {
        name: subject,
        setup: (it) => it.onLoad({ filter: /\.m?js$/ }, ({ path: file }) => load(file))
      }
    ];
    const plugins = await {
      none: () => [],
      "no-op": () => loading(() => undefined),
      ours: async () => [await ours()],
      async corejs3() {
        const transform = await babelTransform();
        return loading((file) =>
          NOT_CORE_JS.test(file)
            ? { contents: transform(readFileSync(file, "utf8"), file).code }
            : undefined
        );
      }
    }[subject]();
    const nodePaths = [path.join(path.dirname(input), "node_modules")];
    await build({
      entryPoints: [input],
      outdir: outDir,
      bundle: true,
      minify: true,
      sourcemap: true,
      logLevel: "error",
      nodePaths,
      plugins
    });
  }
};

const start = performance.now();
await BUILDS[host]();
const time = performance.now() - start;
// On Linux, `maxRSS` starts at the parent's size, which here is the smaller.
console.log(JSON.stringify({ time, peak: process.resourceUsage().maxRSS / 1024 }));
