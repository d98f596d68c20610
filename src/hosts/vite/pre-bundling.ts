import type { Plugin } from "vite";
import { hashOf } from "../../util/hash.js";
import { type Build, filterForAnyTargets } from "../common/build.js";
import { esbuildPlugin } from "../esbuild-family/plugin.js";
import { RollupBuild } from "../rollup-family/host.js";
import { setFilter } from "../rollup-family/native-filter.js";
import { rollupPasses } from "../rollup-family/passes.js";
import type { ViteBuilds } from "./builds.js";
import { environmentsOf } from "./targets.js";

/** Pre-bundling runs plugins of its own, for each environment, and keys its cache on their names. */
export function addToPreBundling(builds: ViteBuilds): void {
  const { config, usesRolldown } = builds;
  for (const name of environmentsOf(config) ? builds.names() : ["client"]) {
    const { build } = builds.of(name);
    const given = (environmentsOf(config)?.[name] ?? config).optimizeDeps as Record<
      string,
      { plugins?: unknown } | undefined
    >;
    const key = usesRolldown ? "rolldownOptions" : "esbuildOptions";
    const hash = hashOf(build.settingsFor().fingerprint);
    const own = usesRolldown ? forRolldown(build) : [esbuildPlugin(() => build)];
    for (const plugin of own) plugin.name += `:${hash}`;
    given[key] = { ...given[key], plugins: [given[key]?.plugins ?? [], own].flat() };
  }
}

function forRolldown(build: Build): Plugin[] {
  let isScan = false;
  const state = new RollupBuild(build, () => ({
    isCode: !isScan,
    loads: "if-module-commonjs-or-umd"
  }));
  const [early, late] = rollupPasses<Plugin>(() => state, true);
  late.buildStart = ({ plugins }) => {
    isScan = plugins.some((plugin) => plugin.name?.startsWith("vite:dep-scan"));
  };
  setFilter([early, late], { code: filterForAnyTargets(build.options) });
  return [early, late];
}
