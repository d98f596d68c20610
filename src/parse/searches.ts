// The searches that each build's settings call for.
import { catalogue } from "../catalogue/built-ins.js";
import { DISTINCTIVE_METHODS, RETURNS } from "../catalogue/features.js";
import { REGEXP_FEATURES } from "../catalogue/regexps.js";
import { SYNTAX, type SyntaxName } from "../catalogue/syntax.js";
import type { Settings } from "../config/settings.js";
import { type Lacking, type Unserved, unservedUnder } from "../config/unserved.js";
import { memoize } from "../util/memoize.js";
import { anyOf, GAP, offsetsOf, patternOf, QUOTE } from "./mentions.js";
import { type Search, searchFor } from "./site-search.js";

const known = new WeakMap<object, Search>();

/** For the sites. An audit looks for patterns itself. */
export function searchUnder({ rules }: Settings, withPatterns = true): Search {
  const key = withPatterns ? rules : rules.guards;
  if (!known.has(key)) {
    const { regExps } = rules;
    const ofRegExps =
      withPatterns && regExps
        ? regExpSearches([...regExps.features.keys()], regExps.guardsUnknownPatterns)
        : [];
    known.set(key, searchFor([...rules.guards.values()].flat(), ofRegExps));
  }
  return known.get(key) as Search;
}

/** A call with anything but a regular expression as its argument. */
const CALL_WITH_TEXT = `(?:match|matchAll|search)(?:${QUOTE}${GAP}\\])?${GAP}(?:\\?\\.${GAP})?\\(${GAP}[^/\\s]`;

/** The sources of searches for each text with one of these features, and for the calls that may get one. */
export function regExpSearches(features: readonly string[], withCalls: boolean): string[] {
  const takesText = features.includes("lookbehind") || features.includes("named-groups");
  return [
    ...features.map(sourceOfFeature),
    ...(withCalls ? ["RegExp"] : []),
    ...(takesText ? [CALL_WITH_TEXT] : [])
  ];
}

/** An owner that is handed on, or named to a polyfill's installer. */
const OWNER_AS_VALUE =
  /(?:[=(,:{|&?.]\s*|extends |return )([A-Z]\w+)\s*(?=[,;)|&:}\n]|\?[^.])|target:\s*["'`](\w+)/g;
const IS_CALLED = /^\s*(\(|\?\.|\.(call|apply|bind)\b)/;
const GIVES_ITERATOR = /\.(entries|keys|values)\(\)|matchAll|Iterator\b|function\s*\*/;
/** A minifier's names are shorter. Only members have two letters. */
const WORD = /[A-Za-z]\w{2,}|(?<=\.)[a-z]{2}\b/g;
const NEAR = 300;

/** Whether the text names a built-in that gives an instance of this class. */
const follows = (owner: string, text: string): boolean =>
  Object.keys(RETURNS).some(
    (maker) => RETURNS[maker] === owner && text.includes(maker.replace(/.*\.|\(\)/g, ""))
  );

/** What finds one feature in a text. */
export function sourceOfFeature(fullName: string): string {
  if (Object.hasOwn(SYNTAX, fullName)) return SYNTAX[fullName as SyntaxName][3];
  if (fullName === "ReadableStream.prototype.values") return String.raw`for\s*await|\.values\b`;
  const needing = catalogue.filter(({ needs }) => needs === fullName).map(({ name }) => name);
  return (
    REGEXP_FEATURES[fullName]?.search ??
    `\\b${anyOf([fullName.replace(/.*[. ]/, ""), ...needing])}\\b`
  );
}

function namesIn(code: string, unserved: Unserved): [Lacking, offset: number][] {
  const hits: [Lacking, number][] = [];
  for (let match; (match = WORD.exec(code));)
    for (const one of unserved.named(match[0])) hits.push([one, match.index]);
  return hits;
}

/** Where a file may use or install what the targets lack and nothing serves. */
export function findUnserved(code: string, settings: Settings, namesSyntax: boolean): number[] {
  const unserved = unservedUnder(settings);
  const hits = namesIn(code, unserved);
  const owners = new Set(
    Array.from(code.matchAll(OWNER_AS_VALUE), (match) => match[1] ?? match[2])
  );
  const hasWord = memoize((word: string) => new RegExp(`\\b${word}\\b`).test(code));
  // Many objects have a `parse` or a `map`, so such a name counts only where its owner may be.
  const mayBeMeant = ({ name, holder, kind }: Lacking, offset: number): boolean => {
    const owner = holder.replace(/\.prototype$|^.*\.(?=[A-Z])/g, "");
    const before = code.slice(Math.max(offset - NEAR, 0), offset);
    if (kind === "global" || kind === "constructor")
      return /[A-Z]/.test(name) || !/(?<!window|self|global|This)\.$/.test(before.slice(-8));
    if (!/[.{,"'`]\s*$/.test(before.slice(-40))) return false;
    if (kind === "static")
      return owners.has(owner) || before.replace(/[\s?.["'`]+$/, "").endsWith(owner);
    if (holder === "Iterator.prototype")
      return GIVES_ITERATOR.test(before) || owners.has(owner) || before.endsWith(`${holder}.`);
    if (!IS_CALLED.test(code.substr(offset + name.length, 20)))
      return before.includes(`${owner}.prototype`) || owners.has(owner);
    return (
      owner === "Array" || follows(owner, before) || DISTINCTIVE_METHODS.has(name) || hasWord(owner)
    );
  };
  const others = [...Object.keys(REGEXP_FEATURES), ...(namesSyntax ? Object.keys(SYNTAX) : [])];
  const sources = new Set(others.filter(unserved.get).map(sourceOfFeature));
  if (unserved.get("ReadableStream.prototype.values")) sources.add("for\\s*await");
  return [
    ...hits.filter((hit) => mayBeMeant(...hit)).map(([, offset]) => offset),
    ...[
      ...sources,
      String.raw`RegExp\s*[(),]|ponyfill[A-Z]|hasIndices`,
      "core-js|babel.polyfill"
    ].flatMap((source) => offsetsOf(code, patternOf([source])))
  ];
}
