import type { Plugin, PluginBuild } from "esbuild";
import { realpathSync } from "node:fs";
import path from "node:path";
import type * as Tinyglobby from "tinyglobby";
import type { Options } from "../../config/options.js";
import { statedEngines } from "../../config/targets/host-targets.js";
import { validateOptions } from "../../config/validate-options.js";
import { loadLate } from "../../util/load-late.js";
import { Build, type BuildFacts } from "../common/build.js";
import { entryFiles } from "../common/entries.js";
import { requireVersion } from "../common/peers.js";
import { isBun, optionsOf } from "./build-options.js";
import { esbuildPlugin } from "./plugin.js";

interface BunConfig {
  entrypoints?: string[];
  target?: string;
}

/** The plugin for a build that is esbuild's or Bun's own, and not a step of Vite's. */
export function standalonePlugin(options: Options = {}): Plugin {
  validateOptions(options);
  return esbuildPlugin((esbuild) => new Build(options, { ...factsOf(esbuild), hasEnd: true }));
}

function factsOf(esbuild: PluginBuild): BuildFacts {
  if (isBun(esbuild)) {
    requireVersion("bun", process.versions.bun);
    const { entrypoints, target = "browser" } = optionsOf(esbuild) as BunConfig;
    const root = process.cwd();
    return {
      root,
      targets: { isServer: target !== "browser", entries: entryFiles(entrypoints, root) }
    };
  }
  requireVersion("esbuild", esbuild.esbuild?.version ?? "0.14");
  const { absWorkingDir = process.cwd(), entryPoints, platform, target } = esbuild.initialOptions;
  // esbuild names every file by its real path.
  const root = realpathSync(absWorkingDir);
  const stated = statedEngines("esbuild's target", target);
  return {
    root,
    targets: {
      stated,
      isServer: platform === "node",
      entries: entryFiles(entryPoints, root).flatMap(expanded)
    }
  };
}

const tinyglobby = loadLate<typeof Tinyglobby>("tinyglobby");

/** esbuild takes an entry with a star for a glob. */
function expanded(entry: string): string[] {
  if (!entry.includes("*")) return [entry];
  const glob = entry.replace(/[^*]+/g, (text) => tinyglobby().convertPathToPattern(text));
  return tinyglobby()
    .globSync(glob, { absolute: true })
    .map((file) => path.resolve(file));
}
