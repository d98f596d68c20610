import type { Plugin, UserConfig } from "vite";
import { hashOf } from "../../util/hash.js";
import type { Build } from "../common/build.js";
import { esbuildPlugin } from "../esbuild-family/plugin.js";
import { rollupPasses } from "../rollup-family/passes.js";

/** Pre-bundling runs plugins of its own, and keys its cache on their names. */
export function preBundling(build: Build, usesRolldown: boolean): UserConfig["optimizeDeps"] {
  const keyed = <Named extends { name: string }>(plugin: Named): Named => {
    const { name } = plugin;
    // Read only once the config is resolved, and with it the targets.
    const get = (): string => `${name}:${hashOf(build.settingsFor().fingerprint, 12)}`;
    return Object.defineProperty(plugin, "name", { get, enumerable: true });
  };
  if (!usesRolldown) return { esbuildOptions: { plugins: [keyed(esbuildPlugin(build))] } };

  let isScan = false;
  const [early, late] = rollupPasses<Plugin>(build, {
    factsOf: () => ({ isCode: !isScan, loads: "if-module-or-commonjs" }),
    outputs: () => undefined,
    ordersByHook: true
  });
  late.buildStart = ({ plugins }) => {
    isScan = plugins.some((plugin) => plugin.name?.startsWith("vite:dep-scan"));
  };
  return { rolldownOptions: { plugins: [early, late].map(keyed) } };
}
