// Which features of regular expressions a build serves: those that a stated target is known to lack.
import { EVERY_PATTERN, LOWERED_PATTERNS, SERVED_PATTERNS } from "../catalogue/built-ins.js";
import { type Feature, featureNamed } from "../catalogue/features.js";
import type { Options } from "./options.js";
import { type Browser, browsersWithout } from "./targets/browser.js";

/** By feature, the targets that it is served for. */
export type Patterns = Map<string, string[]>;

/** Those on which the helper cannot work. */
export const withoutHooks = (browsers: readonly Browser[]): Browser[] =>
  browsersWithout(featureNamed("Symbol.replace") as Feature, browsers);

export function patternsFor(stated: Browser[], { include = [], exclude = [] }: Options): Patterns {
  const patterns: Patterns = new Map(include.includes(EVERY_PATTERN) ? [[EVERY_PATTERN, []]] : []);
  for (const name of [...SERVED_PATTERNS, ...LOWERED_PATTERNS]) {
    const lacking = stated.length > 0 ? browsersWithout(featureNamed(name) as Feature, stated) : [];
    const beyondHelp = SERVED_PATTERNS.includes(name) ? withoutHooks(lacking) : [];
    const ids = lacking.filter((one) => !beyondHelp.includes(one)).map(({ id }) => id);
    if (include.includes(name) || (ids.length > 0 && !exclude.includes(name)))
      patterns.set(name, ids);
  }
  return patterns;
}
