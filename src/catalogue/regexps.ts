// The features of regular expressions, by the names that options and reports use.
import { inAnySpelling, QUOTE } from "../util/spellings.js";
import { LATER_PROPERTIES, UNICODE_PROPERTIES } from "./unicode-properties.js";

/** The helper gives these at run time. */
export const SERVED_AT_RUN_TIME: readonly string[] = [
  ...["lookbehind", "named-groups", "flag-s", UNICODE_PROPERTIES],
  ...LATER_PROPERTIES
];

/** The helper gives these only through a fallback in older syntax, which a build works out. */
export const SERVED_BY_FALLBACK: readonly string[] = ["flag-v", "modifiers"];

export const SERVED_REGEXP_FEATURES: readonly string[] = [
  ...SERVED_AT_RUN_TIME,
  ...SERVED_BY_FALLBACK
];

/** In `include`, it has each call of the constructor bring the whole helper. */
export const EVERY_CALL = "RegExp";

/** The source of a pattern for flags with `s`, in the order in which engines print them. "msg" is more likely a word. */
export const DOT_ALL_FLAGS = "g?i?m?su?y?";

export interface RegExpFeature {
  /** What a report calls it. */
  shown: string;
  /** The source of a search that matches every text which may have it. */
  search: string;
  /** A narrower search for rewriting, which finds the calls of `RegExp` by their name. */
  siteSearch?: string;
}

const NEWER_GROUP = inAnySpelling("(?<");
const PROPERTY = `${inAnySpelling("\\p{")}|${inAnySpelling("\\P{")}`;

/** A literal's second slash. That of `</div>` is one only if another stands before it on the line. */
const CLOSING_SLASH = String.raw`(?:[^<]|/[^/\n]*<)/`;

/**
 * A flag is found at the end of a literal, whatever follows that, or in quotes. In a module that does not
 * name `RegExp`, only quoted flags with `s` lead to a rewrite. So "div" and "svg" cost no parse.
 */
function flag(letter: string): RegExpFeature {
  const letters = `[dgimsuvy]{0,7}${letter}[dgimsuvy]{0,7}`;
  const inLiteral = `${CLOSING_SLASH}${letters}(?:\\W|$)`;
  return {
    shown: `the ${letter} flag`,
    search: `${inLiteral}|${QUOTE}${letters}${QUOTE}`,
    siteSearch: letter === "s" ? `${inLiteral}|${QUOTE}${DOT_ALL_FLAGS}${QUOTE}` : inLiteral
  };
}

const laterProperty = (name: string): RegExpFeature => ({
  shown: `a property of Unicode ${name.replace("unicode-", "")}`,
  search: PROPERTY
});

export const REGEXP_FEATURES: Readonly<Record<string, RegExpFeature | undefined>> = {
  lookbehind: { shown: "lookbehind", search: NEWER_GROUP },
  "named-groups": { shown: "named groups", search: NEWER_GROUP },
  "duplicate-named-groups": { shown: "duplicate named groups", search: NEWER_GROUP },
  [UNICODE_PROPERTIES]: { shown: "\\p{…}", search: PROPERTY },
  ...Object.fromEntries(LATER_PROPERTIES.map((name) => [name, laterProperty(name)])),
  modifiers: { shown: "modifiers", search: String.raw`\(\?[ims-]+:` },
  ...Object.fromEntries([..."dsuvy"].map((letter) => [`flag-${letter}`, flag(letter)]))
};

/** Whether `exclude` has the feature. "unicode-properties" stands for the later properties too. */
export const isFeatureExcluded = (name: string, exclude: readonly string[]): boolean =>
  exclude.includes(name) ||
  (LATER_PROPERTIES.includes(name) && exclude.includes(UNICODE_PROPERTIES));
