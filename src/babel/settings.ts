import type { TransformOptions } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import path from "node:path";
import { currentSettings } from "../options/current-settings.js";
import type { Options } from "../options/options.js";
import type { Settings } from "../options/settings.js";
import { isFile } from "../paths.js";
import { readBrowserslistConfig, stampOf } from "../targets/browserslist-config.js";
import { isSet } from "../targets/choose-targets.js";
import { explicitTargets, type LowestVersions } from "./explicit-targets.js";

interface TargetsApi {
  targets(): LowestVersions;
  addExternalDependency(file: string): void;
}

/** Tells Babel's caches what the output depends on, and gives the settings for each file. */
export function followSettings(
  api: BabelAPI,
  options: Options,
  dirname: string
): (file: TransformOptions) => Settings {
  const babel = api as BabelAPI & TargetsApi;
  const babelTargets = babel.targets();

  if (!isSet(options.targets) && !options.ignoreBrowserslistConfig) {
    const { files } = readBrowserslistConfig(path.resolve(dirname, options.configPath ?? "."));
    api.cache.using(() => stampOf(files));
    for (const file of files.filter(isFile)) babel.addExternalDependency(file);
  }

  const completed = new Map<string, Options>();
  const complete = (root: string, babelEnv: string | undefined): Options => {
    const hasOwnTargets = isSet(options.targets) || options.configPath !== undefined;
    return {
      ...options,
      targets: hasOwnTargets ? options.targets : explicitTargets(babelTargets, root, babelEnv),
      browserslistEnv: options.browserslistEnv ?? babelEnv
    };
  };
  return (file) => {
    const root = file.root ?? dirname;
    const babelEnv = file.browserslistEnv ?? undefined;
    const key = `${root}\0${babelEnv}`;
    if (!completed.has(key)) completed.set(key, complete(root, babelEnv));
    return currentSettings(completed.get(key) as Options, root);
  };
}
