// The features of regular expressions, by the names that options and reports use.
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

/** The methods of strings that make a regular expression of a string, and what goes around that string. */
export const ARGUMENT_GUARDS: ReadonlyMap<string, string> = new Map([
  ["match", "regexp-argument"],
  ["search", "regexp-argument"],
  ["matchAll", "regexp-global-argument"]
]);

export interface RegExpFeature {
  /** What a report calls it. */
  shown: string;
  /** The source of a search that matches every text which may have it. */
  search: string;
}

const NAMED_GROUP = String.raw`\(\?<[^=!]`;
const PROPERTY = String.raw`\\[pP]\{`;
/** A sign that can follow an operand, a member access, a comment, or the end of the text. */
const AFTER_LITERAL = String.raw`(?:[\s,;:?&|)\]}]|\.\s*\w+[^\w"'${"`"}]|/[/*]|$)`;

/** It is found at the end of a literal, or in quotes as a call's last argument. */
function flag(letter: string): RegExpFeature {
  const letters = `[dgimsuvy]{0,7}${letter}[dgimsuvy]{0,7}`;
  return {
    shown: `the ${letter} flag`,
    search: `/${letters}${AFTER_LITERAL}|["'\`]${letters}["'\`][\\s,]*\\)`
  };
}

const laterProperty = (name: string): RegExpFeature => ({
  shown: `a property of Unicode ${name.replace("unicode-", "")}`,
  search: PROPERTY
});

export const REGEXP_FEATURES: Readonly<Record<string, RegExpFeature | undefined>> = {
  lookbehind: { shown: "lookbehind", search: String.raw`\(\?<` },
  "named-groups": { shown: "named groups", search: NAMED_GROUP },
  "duplicate-named-groups": { shown: "duplicate named groups", search: NAMED_GROUP },
  [UNICODE_PROPERTIES]: { shown: "\\p{…}", search: PROPERTY },
  ...Object.fromEntries(LATER_PROPERTIES.map((name) => [name, laterProperty(name)])),
  modifiers: { shown: "modifiers", search: String.raw`\(\?[ims-]+:` },
  ...Object.fromEntries([..."dsuvy"].map((letter) => [`flag-${letter}`, flag(letter)]))
};

/** Whether `exclude` has the feature. "unicode-properties" stands for the later properties too. */
export const isFeatureExcluded = (name: string, exclude: readonly string[]): boolean =>
  exclude.includes(name) ||
  (LATER_PROPERTIES.includes(name) && exclude.includes(UNICODE_PROPERTIES));
