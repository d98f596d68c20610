// The searches that each build's settings call for.
import { catalogue } from "../catalogue/built-ins.js";
import { DISTINCTIVE_METHODS, OF_REGEXPS } from "../catalogue/features.js";
import { SYNTAX, type SyntaxName } from "../catalogue/syntax.js";
import type { Rules } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import { type Lacking, unservedUnder } from "../config/unserved.js";
import { anyOf, offsetsOf, patternOf } from "./mentions.js";
import { type Search, searchFor } from "./site-search.js";

const known = new WeakMap<Rules, Search>();

/** For the sites. */
export function searchUnder({ rules }: Settings): Search {
  if (!known.has(rules))
    known.set(
      rules,
      searchFor([...rules.guards.values()].flat(), [...rules.patterns.keys()].map(sourceOfFeature))
    );
  return known.get(rules) as Search;
}

const GIVES_ITERATOR = /\.(entries|keys|values)\(\)|matchAll|Iterator\b|function\s*\*/;
const NEAR = 300;

/** What finds one feature in a text. */
export function sourceOfFeature(fullName: string): string {
  if (Object.hasOwn(SYNTAX, fullName)) return SYNTAX[fullName as SyntaxName][3];
  if (fullName === "ReadableStream.prototype.values") return String.raw`for\s*await|\.values\b`;
  const needing = catalogue.filter(({ needs }) => needs === fullName).map(({ name }) => name);
  return (
    OF_REGEXPS[fullName]?.[1] ?? `\\b${anyOf([fullName.replace(/.*[. ]/, ""), ...needing])}\\b`
  );
}

/** Where a file may use or install what the targets lack and nothing serves. */
export function findUnserved(code: string, settings: Settings, namesSyntax: boolean): number[] {
  const { byFullName, byName } = unservedUnder(settings);
  if (byFullName.size === 0) return [];
  const words = new Set<string>();
  const hits: [number, Lacking[]][] = [];
  for (const { 0: word, index } of code.matchAll(/[A-Za-z]\w+/g)) {
    if (word < "a") words.add(word);
    const named = byName.get(word);
    if (named) hits.push([index, named]);
  }
  // Many objects have a `parse` or a `map`, so such a name counts only where its owner may be.
  const mayBeMeant = ({ name, holder }: Lacking, offset: number): boolean => {
    if (holder === "Iterator.prototype")
      return GIVES_ITERATOR.test(code.slice(Math.max(offset - NEAR, 0), offset));
    return (
      !holder ||
      /^Array\b|^Set\b/.test(holder) ||
      DISTINCTIVE_METHODS.has(name) ||
      /[A-Z]/.test(name) ||
      words.has(holder.replace(/\..*/, ""))
    );
  };
  const others = [...byFullName.values()].filter(
    ({ kind, fullName }) =>
      kind === "regexp" ||
      (kind === "syntax" && namesSyntax) ||
      fullName.endsWith("Stream.prototype.values")
  );
  const sources = new Set(
    others.map(({ fullName, kind }) =>
      kind === "instance" ? "for\\s*await" : sourceOfFeature(fullName)
    )
  );
  return [
    ...hits
      .filter(([offset, named]) => named.some((one) => mayBeMeant(one, offset)))
      .map(([offset]) => offset),
    ...[...sources, String.raw`RegExp\s*[()]`, "core-js|babel.polyfill"].flatMap((source) =>
      offsetsOf(code, patternOf([source]))
    )
  ];
}
