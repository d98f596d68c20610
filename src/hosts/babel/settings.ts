import type { TransformOptions } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import path from "node:path";
import { currentSettings, readsConfig } from "../../config/current-settings.js";
import type { Options } from "../../config/options.js";
import { ownFolderFor, withPackageOptions } from "../../config/package-options.js";
import type { Settings } from "../../config/settings.js";
import { readBrowserslistConfig, stampOf } from "../../config/targets/browserslist-config.js";
import { isSet, nearerConfigFolder } from "../../config/targets/choose-targets.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import { isFile, isInside } from "../../util/paths.js";
import { pluginKeysOf, presetEnvTargets } from "./preset-env-targets.js";
import { type LowestVersions, lowestVersionsOf, topLevelTargets } from "./top-level-targets.js";

type Api = BabelAPI & {
  targets(): LowestVersions;
  addExternalDependency(file: string): void;
};

/** Tells Babel's caches what the output depends on, and gives the settings for each file. */
export function followSettings(
  given: BabelAPI,
  options: Options,
  dirname: string
): (file: TransformOptions) => Settings {
  const api = given as Api;
  const topLevel = api.targets();
  const isServer = api.caller(isCalledForServer);
  // Only a file tells Babel's root. `dirname` is that of a config, or of a preset in node_modules.
  const [project] = dirname.split(`${path.sep}node_modules`);
  const { options: complete, manifests } = withPackageOptions(
    options,
    project,
    isInside(project, process.cwd()) ? ownFolderFor(process.cwd(), project) : project
  );
  follow(api, manifests);
  const start = path.resolve(dirname, complete.configPath ?? ".");
  const followed = [...manifests, ...(readsConfig(complete) ? followConfig(api, start) : [])];

  function hostOf(file: TransformOptions, root: string): HostTargets {
    if (isSet(options.targets)) return { isServer };
    const { stated = [], unreadable } = presetEnvTargets(api, file, topLevel);
    const own = topLevelTargets(api, topLevel, root, file.browserslistEnv ?? undefined);
    return { stated: [...own, ...stated], unreadable, isServer };
  }

  const hosts = new Map<string, HostTargets>();
  /** Those that rest on no file but the ones whose change makes Babel create the plugin anew. */
  const lasting = new Map<string, Settings>();
  return (file) => {
    const root = file.root ?? dirname;
    const keys = pluginKeysOf(file);
    // Another folder may have another .babelrc.
    const folder = keys.length > 1 ? path.dirname(file.filename ?? "") : "";
    const key = [root, file.cwd, file.browserslistEnv, folder, ...keys].join("\0");
    const filename = file.filename ?? undefined;
    const hasNearer = readsConfig(complete) && filename && nearerConfigFolder(filename, root);
    const known = hasNearer ? undefined : lasting.get(key);
    if (known) return known;

    const packageFolder = ownFolderFor(file.cwd ?? root, root);
    if (!hosts.has(key)) hosts.set(key, { ...hostOf(file, root), packageFolder });
    const browserslistEnv = complete.browserslistEnv ?? file.browserslistEnv ?? undefined;
    const settings = currentSettings(
      { ...options, browserslistEnv },
      root,
      hosts.get(key),
      filename
    );
    if (!hasNearer && settings.configFiles.every((one) => followed.includes(one)))
      lasting.set(key, settings);
    return settings;
  };
}

function isCalledForServer(caller: object | undefined): boolean {
  const { target, isServer } = (caller ?? {}) as { target?: unknown; isServer?: unknown };
  return isServer === true || target === "node" || target === "async-node";
}

function follow(api: Api, files: string[]): void {
  api.cache.using(() => stampOf(files));
  for (const file of files.filter(isFile)) api.addExternalDependency(file);
}

/** Gives the files that Babel is to follow. */
function followConfig(api: Api, start: string): string[] {
  const { files, origin, sections, query } = readBrowserslistConfig(start);
  follow(api, files);

  // babel-loader's cache knows a section only by Babel's targets. Where those do not tell the
  // sections apart, a dependency that is never there keeps it from using what it has stored.
  if (!origin || Object.keys(sections).length < 2) return files;
  if (api.caller((caller) => caller?.name) !== "babel-loader") return files;
  const queries = [...new Set(Object.values(sections).map(String))].filter(Boolean);
  const seen = queries.map((one) => JSON.stringify(lowestVersionsOf(api, one)));
  const followsConfig = seen[queries.indexOf(String(query))] === JSON.stringify(api.targets());
  if (queries.length > 1 && (!followsConfig || new Set(seen).size < queries.length)) {
    api.addExternalDependency(`${origin}.section`);
  }
  return files;
}
