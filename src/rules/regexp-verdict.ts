// What the rules for regular expressions share.
import type { Analysis } from "../analysis/analyze-file.js";
import { REGEXP_CONSTRUCTOR } from "../catalogue/guard-names.js";
import { type UnicodeProperty, propertiesIn } from "../catalogue/unicode-properties.js";
import type { RegExpRules } from "../config/regexps.js";
import type { Guard } from "../config/rules.js";
import type { Path } from "../syntax/walk.js";
import type { EarlierRewrite } from "./earlier-rewrite.js";
import type { RegExpChange } from "./site.js";

export interface RegExpContext {
  rules: RegExpRules;
  file: Analysis;
  earlier: EarlierRewrite;
  /** Code that clones a regular expression has the word `RegExp` somewhere, if only in a name. */
  mayCopyRegExps(): boolean;
}

export interface RegExpVerdict {
  path: Path;
  /** Only tells reports what is lacking, and where. */
  guard: Guard;
  changes: RegExpChange[];
}

/** Those of the features that the build serves, in the order of the catalogue. */
export const lackingAmong = (features: Iterable<string>, { rules }: RegExpContext): string[] => {
  const used = new Set(features);
  return [...rules.features.keys()].filter((name) => used.has(name));
};

export const lackingPropertiesIn = (text: string, { rules }: RegExpContext): UnicodeProperty[] =>
  propertiesIn(text).filter(({ feature }) => rules.features.has(feature));

/** `name` is a feature, or "RegExp" for a call that may be given any of them. */
export function guardFor(name: string, { rules: { features } }: RegExpContext): Guard {
  return {
    fullName: name,
    owner: "RegExp",
    name,
    kind: "global",
    slug: REGEXP_CONSTRUCTOR,
    onUnknownReceiver: "leave",
    browsers: features.get(name) ?? [...new Set([...features.values()].flat())]
  };
}
