import path from "node:path";
import { createVitePlugin } from "unplugin";
import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import type { Options } from "../options/options.js";
import { isFile, isInside } from "../paths.js";
import { Build } from "./shared/build.js";
import { esbuildPlugin } from "./shared/esbuild-plugin.js";
import { rolldownPlugins } from "./shared/rolldown-plugins.js";
import { rollupPasses } from "./shared/rollup-passes.js";

export default function stringPonyfills(options?: Options): Plugin[] {
  const build = new Build(options);
  let resolved: ResolvedConfig | undefined;
  const host = {
    hasOnlyModules: () => resolved?.command === "serve",
    // Pre-bundled dependencies were rewritten as they were bundled.
    skips: (filename: string) => resolved !== undefined && isInside(resolved.cacheDir, filename),
    ordersByHook: false
  };
  const passes = createVitePlugin(() => rollupPasses(build, host)) as () => Plugin[];

  const [early, late] = passes();
  early.config = function (config): UserConfig {
    build.root = path.resolve(config.root ?? ".");
    const usesRolldown = Boolean((this as Partial<typeof this> | undefined)?.meta?.rolldownVersion);
    return { worker: { plugins: () => passes() }, optimizeDeps: preBundling(build, usesRolldown) };
  };
  early.configResolved = (config) => {
    resolved = config;
    build.root = config.root;
    build.reportsAtOnce = config.command === "serve";
    // The dev server restarts when one of these changes.
    config.configFileDependencies.push(...build.settings.configFiles.filter(isFile));
  };
  early.buildEnd = () => {
    if (!build.reportsAtOnce) build.printSummary();
  };
  return [early, late];
}

/** Pre-bundling runs plugins of its own, and keys its cache on their names. */
function preBundling(build: Build, usesRolldown: boolean): UserConfig["optimizeDeps"] {
  const keyed = <Named extends { name: string }>(plugin: Named): Named => ({
    ...plugin,
    name: `${plugin.name}:${build.settings.fingerprint}`
  });
  return usesRolldown
    ? { rolldownOptions: { plugins: rolldownPlugins(build).map(keyed) } }
    : { esbuildOptions: { plugins: [keyed(esbuildPlugin(build))] } };
}
