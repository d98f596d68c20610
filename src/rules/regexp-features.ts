// The features that a regular expression uses, by their names in the catalogue.
import type * as Regexpp from "@eslint-community/regexpp";
import { propertiesIn, UNICODE_PROPERTIES } from "../catalogue/unicode-properties.js";
import { loadLate } from "../util/load-late.js";

const regexpp = loadLate<typeof Regexpp>("@eslint-community/regexpp");

export interface RegExpText {
  source: string;
  flags: string;
}

/** Without a newer kind of group, a pattern need not be parsed. */
const NEWER_GROUP = /\(\?[^:=!]/;

/** In a piece of a pattern, the rest of a group's start may follow in the next piece. */
const FEATURES_IN_TEXT: [feature: string, search: RegExp][] = [
  ["lookbehind", /\(\?<([=!]|$)/],
  ["named-groups", /\(\?<([A-Za-z_$\\\x80-\uffff]|$)/],
  ["modifiers", /\(\?[ims-]+:/]
];

export const featuresOfFlags = (flags: string): string[] =>
  [...flags].map((flag) => `flag-${flag}`);

export const featuresOfProperties = (text: string): string[] =>
  propertiesIn(text).map(({ feature }) => feature);

/** What a text shows that may become a part of a pattern. */
export const featuresInText = (text: string): string[] => [
  ...FEATURES_IN_TEXT.flatMap(([feature, search]) => (search.test(text) ? feature : [])),
  ...featuresOfProperties(text)
];

/** What an engine needs in order to take this regular expression. */
export function featuresOfRegExp({ source, flags }: RegExpText): Set<string> {
  const features = new Set([...featuresOfFlags(flags), ...featuresOfGroups({ source, flags })]);
  if (/[uv]/.test(flags)) {
    const named = featuresOfProperties(source);
    // The name may be one of a property of strings, or be put together at run time.
    const hasOtherName = named.length === 0 && /\\[pP]\{/.test(source);
    for (const feature of hasOtherName ? [UNICODE_PROPERTIES] : named) features.add(feature);
  }
  return features;
}

function featuresOfGroups({ source, flags }: RegExpText): Set<string> {
  const features = new Set<string>();
  if (!NEWER_GROUP.test(source)) return features;
  const names = new Set<string>();
  const validator = new (regexpp().RegExpValidator)({
    onLookaroundAssertionEnter(_, kind) {
      if (kind === "lookbehind") features.add(kind);
    },
    onModifiersEnter() {
      features.add("modifiers");
    },
    // A pattern with a name in it is read twice.
    onPatternEnter() {
      names.clear();
    },
    onCapturingGroupEnter(_, name) {
      if (name === null) return;
      features.add(names.has(name) ? "duplicate-named-groups" : "named-groups");
      names.add(name);
    }
  });
  try {
    const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
    validator.validatePattern(source, 0, source.length, mode);
  } catch {
    // A pattern with unknown parts may not parse. What came before the fault still counts.
  }
  return features;
}
