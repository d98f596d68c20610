import type { BuildOptions, Plugin } from "esbuild";
import type { Options } from "../../config/options.js";
import { statedEngines } from "../../config/targets/host-targets.js";
import { Build } from "../common/build.js";
import { entryFiles } from "../common/entries.js";
import { requireVersion } from "../common/peers.js";
import { esbuildPlugin } from "./plugin.js";

interface BunConfig {
  entrypoints?: string[];
  target?: string;
}

/** The plugin for a build that is esbuild's or Bun's own, and not a step of Vite's. */
export function standalonePlugin(options?: Options): Plugin {
  const build = new Build(options);
  return esbuildPlugin(build, (esbuild) => {
    if ("config" in esbuild) {
      requireVersion("bun", process.versions.bun);
      const { entrypoints, target = "browser" } = esbuild.config as BunConfig;
      build.root = process.cwd();
      build.targets = {
        isServer: target !== "browser",
        entries: entryFiles(entrypoints, build.root)
      };
    } else {
      requireVersion("esbuild", esbuild.esbuild?.version ?? "0.14");
      const { absWorkingDir, entryPoints, platform, target }: BuildOptions = esbuild.initialOptions;
      build.root = absWorkingDir ?? process.cwd();
      build.targets = {
        stated: statedEngines("esbuild's target", target),
        isServer: platform === "node",
        entries: entryFiles(entryPoints, build.root)
      };
    }
    esbuild.onEnd(() => build.printSummary());
  });
}
