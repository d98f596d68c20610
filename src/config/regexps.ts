// What a build serves of regular expressions: the features that a stated target is known to lack.
import { type Feature, featureNamed } from "../catalogue/features.js";
import { EVERY_CALL, isFeatureExcluded, SERVED_REGEXP_FEATURES } from "../catalogue/regexps.js";
import {
  LATER_PROPERTIES,
  propertyNamed,
  type UnicodeProperty
} from "../catalogue/unicode-properties.js";
import type { Options } from "./options.js";
import { type Browser, browsersWithout } from "./targets/browser.js";

export interface RegExpRules {
  /** By feature, the targets that it is served for. */
  features: Map<string, string[]>;
  /** Whether a call is guarded for the patterns of other modules. A few new scripts are not worth that. */
  guardsUnknownPatterns: boolean;
  /** What `include` has each call bring beside the helper. Undefined if it does not ask for that. */
  included?: UnicodeProperty[];
}

/** The targets on which the helper cannot work, as the methods of strings do not ask a pattern's `exec`. */
export const beyondHelp = (browsers: readonly Browser[]): Browser[] =>
  browsersWithout(featureNamed("Symbol.replace") as Feature, browsers);

/** Whether the text that `match` and its like are given may need the helper. It has no flags, and so no `\p`. */
export const servesArguments = ({ features }: RegExpRules): boolean =>
  features.has("lookbehind") || features.has("named-groups");

/** Undefined if there is nothing to serve. */
export function regExpRulesFor(
  stated: Browser[],
  { include = [], exclude = [] }: Options
): RegExpRules | undefined {
  const unhelped = stated.length > 0 ? beyondHelp(stated) : [];
  const helped = stated.filter((browser) => !unhelped.includes(browser));
  const features = new Map<string, string[]>();
  for (const name of SERVED_REGEXP_FEATURES) {
    const lacking = helped.length > 0 ? browsersWithout(featureNamed(name) as Feature, helped) : [];
    if (include.includes(name) || (lacking.length > 0 && !isFeatureExcluded(name, exclude)))
      features.set(
        name,
        lacking.map(({ id }) => id)
      );
  }
  const properties = include.flatMap((name) => propertyNamed(name) ?? []);
  const included = include.includes(EVERY_CALL) || properties.length > 0 ? properties : undefined;
  if (features.size === 0 && !included) return undefined;
  const lacksSyntax = [...features.keys()].some((name) => !LATER_PROPERTIES.includes(name));
  return { features, guardsUnknownPatterns: lacksSyntax || included !== undefined, included };
}
