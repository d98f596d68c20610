import type { BabelAPI } from "@babel/helper-plugin-utils";
import type { Targets } from "../../config/targets/browsers-of.js";
import { readBrowserslistConfig } from "../../config/targets/browserslist-config.js";
import { isSet } from "../../config/targets/choose-targets.js";
import type { StatedTargets } from "../../config/targets/host-targets.js";

export type LowestVersions = Record<string, string>;

/** Babel's types lack the names that Babel 8 requires. */
export type FullApi = BabelAPI & {
  loadOptionsSync: BabelAPI["loadOptions"];
  loadPartialConfigSync: BabelAPI["loadPartialConfig"];
};

/**
 * What each project's config has meant to Babel in this process. Babel keeps a config that it has
 * read once, so after an edit it may still hand over the earlier targets.
 */
const derivedBefore = new Set<string>();

/** The lowest version of each engine that Babel knows, as Babel itself works it out. */
export function lowestVersionsOf(api: BabelAPI, targets: Targets): LowestVersions | undefined {
  const options = { targets, configFile: false, babelrc: false, browserslistConfigFile: false };
  try {
    return ((api as FullApi).loadOptionsSync(options as object) as { targets: LowestVersions })
      .targets;
  } catch {
    // Babel would have failed too, had it used these.
    return undefined;
  }
}

/**
 * Babel's own targets, unless it only took them from the browserslist config.
 *
 * Babel gives plugins the lowest version of each engine that it knows, which drops Opera Mini and
 * its like, and does not say where they came from. So they are compared with what it would make of
 * the config and of `defaults`, and on a match that query is used in full.
 */
export function topLevelTargets(
  api: BabelAPI,
  given: LowestVersions,
  root: string,
  env: string | undefined
): StatedTargets[] {
  if (!isSet(given)) return [];
  const keyOf = (versions?: LowestVersions): string => JSON.stringify([root, env, versions]);
  const { query } = readBrowserslistConfig(root, env);
  // With no config, Babel 7 has no targets and Babel 8 has `defaults`.
  derivedBefore.add(keyOf(lowestVersionsOf(api, isSet(query) ? query : "defaults")));
  if (derivedBefore.has(keyOf(given))) return [];
  const isDefaults = keyOf(given) === keyOf(lowestVersionsOf(api, "defaults"));
  return [{ from: "Babel's targets", targets: isDefaults ? "defaults" : given }];
}
