import type { ResolvedConfig, UserConfig } from "vite";
import { type HostTargets, statedEngines } from "../../config/targets/host-targets.js";
import { entryFiles } from "../common/entries.js";

const LEGACY = "the targets of @vitejs/plugin-legacy";

/** `given` is the config before Vite adds its defaults, which are no statement. */
export function viteTargets(
  given: UserConfig,
  resolved: ResolvedConfig,
  environment: string,
  isServer: boolean
): HostTargets {
  const written = given.environments?.[environment]?.build?.target ?? given.build?.target;
  // Vite alone knows what a name such as "modules" stands for.
  const { build } = resolved.environments?.[environment] ?? resolved;
  const stated = [
    ...statedEngines("Vite's build.target", written && build.target),
    ...statedEngines("Vite's oxc.target", given.oxc && given.oxc.target),
    ...statedEngines("Vite's esbuild.target", given.esbuild && given.esbuild.target)
  ];
  const input = (build.lib && build.lib.entry) || build.rollupOptions.input;
  const targets = { stated, isServer, entries: entryFiles(input, resolved.root) };
  if (!resolved.plugins.some(({ name }) => name === "vite:legacy-config")) return targets;

  // That plugin shows its targets to no other, so the oldest that it can serve are assumed.
  const assumed = { from: `an assumption for ${LEGACY}`, targets: "ie 11" };
  return { ...targets, stated: [...stated, assumed], unreadable: [LEGACY] };
}
