import { existsSync } from "node:fs";
import path from "node:path";
import { StringPonyfillsError } from "../error.js";
import type { Browser } from "./browser.js";
import { browsersOf, type Targets } from "./browsers-of.js";
import { readBrowserslistConfig } from "./browserslist-config.js";

export interface TargetOptions {
  /** Default: Babel's own targets, else the app's browserslist config, else `defaults`. */
  targets?: Targets;
  /** Where the search for a browserslist config starts. Default: the project's root. */
  configPath?: string;
  /** The section of the browserslist config to use. */
  browserslistEnv?: string;
  ignoreBrowserslistConfig?: boolean;
}

export interface ChosenTargets {
  browsers: Browser[];
  /** Files, there or not, that a cache or a watcher must follow. */
  configFiles: string[];
}

export function isSet(targets: Targets | undefined): targets is Targets {
  return targets !== undefined && Object.values(targets).some((value) => value !== undefined);
}

export function chooseTargets(options: TargetOptions, root: string): ChosenTargets {
  const start = path.resolve(root, options.configPath ?? ".");
  const context = { path: start, env: options.browserslistEnv };
  if (isSet(options.targets)) {
    return { browsers: browsersOf(options.targets, context), configFiles: [] };
  }
  if (options.ignoreBrowserslistConfig) {
    return { browsers: browsersOf("defaults", context), configFiles: [] };
  }
  if (options.configPath && !existsSync(start)) {
    throw new StringPonyfillsError(
      `configPath names ${start}, which does not exist. Name the folder of a browserslist config.`
    );
  }
  const { query, origin, files } = readBrowserslistConfig(start, context.env);
  const browsers = browsersOf(isSet(query) ? query : "defaults", { ...context, origin });
  return { browsers, configFiles: files };
}
