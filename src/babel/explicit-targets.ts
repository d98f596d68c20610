import { babelTargetsOf, type Query, type Targets } from "../targets/browsers-of.js";
import { readBrowserslistConfig } from "../targets/browserslist-config.js";
import { isSet } from "../targets/choose-targets.js";

export type LowestVersions = Record<string, string>;

/**
 * What each project's config has meant to Babel in this process. Babel keeps a config that it has
 * read once, so after an edit it may still hand over the earlier targets.
 */
const derivedBefore = new Set<string>();

/**
 * Babel's own targets, or undefined if it only took them from the browserslist config.
 *
 * Babel gives plugins the lowest version of each engine that it knows, which drops Opera Mini and
 * its like, and does not say where they came from. So they are compared with what it would make of
 * the config and of `defaults`, and on a match that query is used in full.
 */
export function explicitTargets(
  given: LowestVersions,
  root: string,
  env: string | undefined
): Targets | undefined {
  const keyOf = (versions: LowestVersions): string => JSON.stringify([root, env, versions]);
  const derive = (browsers: Query): string | undefined => {
    try {
      return keyOf(babelTargetsOf({ browsers }, env));
    } catch {
      // Babel would have failed too, had it used this query.
      return undefined;
    }
  };

  const { query } = readBrowserslistConfig(root, env);
  const ofDefaults = derive("defaults");
  // With no config, Babel 7 has no targets and Babel 8 has `defaults`.
  for (const derived of isSet(query) ? [derive(query)] : [keyOf({}), ofDefaults]) {
    if (derived) derivedBefore.add(derived);
  }
  if (derivedBefore.has(keyOf(given))) return undefined;
  return isSet(given) && keyOf(given) !== ofDefaults ? given : "defaults";
}
