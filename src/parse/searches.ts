// The searches that each build's settings call for.
import { catalogue, nameIn } from "../catalogue/built-ins.js";
import { RENAMED_MARKS } from "../catalogue/marks.js";
import { TAKE_PATTERN_TEXT } from "../catalogue/names.js";
import { REGEXP_FEATURES } from "../catalogue/regexps.js";
import { SYNTAX, type SyntaxName, syntaxRow } from "../catalogue/syntax.js";
import { servesArguments } from "../config/regexps.js";
import type { Rules } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import { memoize } from "../util/memoize.js";
import { QUOTE } from "../util/spellings.js";
import { anyOf } from "./mentions.js";
import { type Search, searchFor } from "./site-search.js";

const searchOfRules = memoize(({ guards, regExps }: Rules): Search => {
  const ofRegExps = regExps
    ? regExpSearches([...regExps.features.keys()], regExps.guardsUnknownPatterns)
    : [];
  const takeText = regExps && servesArguments(regExps) ? [...TAKE_PATTERN_TEXT] : [];
  return searchFor([...guards.values()].flat(), ofRegExps, takeText);
}, new WeakMap());

export const searchUnder = ({ rules }: Settings): Search => searchOfRules(rules);

/** The sources of searches for each text with one of these features, and for the calls that may get one. */
export function regExpSearches(features: readonly string[], withCalls: boolean): string[] {
  const searches = features.map(
    (name) => REGEXP_FEATURES[name]?.siteSearch ?? searchOfFeature(name)
  );
  return [...new Set(searches), ...(withCalls ? ["RegExp"] : [])];
}

/** The source of a search that matches each text which may use a feature, by its full name or a site's label. */
export function searchOfFeature(fullName: string): string {
  if (Object.hasOwn(SYNTAX, fullName)) return syntaxRow(fullName as SyntaxName).search;
  if (fullName === RENAMED_MARKS) return `${QUOTE}ponyfill`;
  if (fullName === "flag-d") return `${REGEXP_FEATURES[fullName]?.search}|hasIndices`;
  const ofRegExp = REGEXP_FEATURES[fullName]?.search;
  if (ofRegExp) return ofRegExp;
  // A loop over a stream calls this method without naming it.
  if (fullName === "ReadableStream.prototype.values") return String.raw`for\s*await|\.values\b`;
  const needing = catalogue.filter(({ needs }) => needs === fullName).map(({ name }) => name);
  const name = anyOf([nameIn(fullName.replace("new ", "")), ...needing]);
  const isMember =
    fullName.includes(".") ||
    catalogue.some((row) => row.name === fullName && row.kind !== "global");
  return isMember ? String.raw`[.{,"'${"`"}]\s*${name}\b` : String.raw`\b${name}\b`;
}
