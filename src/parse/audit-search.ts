// Where a finished file may use, install or define what the targets lack. It only looks for words, and
// the parser decides what they are.
import { REGEXP_FEATURES } from "../catalogue/regexps.js";
import type { Settings } from "../config/settings.js";
import { type Unserved, unservedUnder } from "../config/unserved.js";
import { memoize } from "../util/memoize.js";
import { QUOTE } from "../util/spellings.js";
import { ESCAPE, offsetsOf, searchForAny } from "./mentions.js";
import { searchOfFeature } from "./searches.js";
import { COMPUTED_CALL } from "./site-search.js";

/** What may name a built-in: a word of three letters or more, or a member of two, such as `at`. */
const WORD = /[A-Za-z]\w{2,}|(?<=[."'`{,\s])[a-z]{2}\b/g;

/** What the reader looks at whatever the targets lack. */
const ALWAYS = [
  // Regular expressions, and the marks of their helpers.
  String.raw`RegExp\b|\.ponyfill(?:Literal|Text)|${QUOTE}ponyfill|hasIndices`,
  // Imports of polyfills and of guards, and the mark of a rehearsal.
  "core-js|babel.polyfill|string-ponyfills[/-]|Called on ",
  // A module that webpack keeps as a string.
  String.raw`\beval\(`
];

/** In rising order. */
export function findForAudit(
  code: string,
  settings: Settings,
  syntax: readonly string[]
): number[] {
  const unserved = unservedUnder(settings);
  const features = [...Object.keys(REGEXP_FEATURES), ...syntax, "ReadableStream.prototype.values"];
  const searches = new Set([...features.filter(unserved.get).map(searchOfFeature), ...ALWAYS]);
  return [
    ...findNames(code, settings, unserved),
    ...offsetsOf(code, ESCAPE),
    ...offsetsOf(code, COMPUTED_CALL),
    ...[...searches].flatMap((source) => offsetsOf(code, searchForAny([source])))
  ].sort((one, other) => one - other);
}

function findNames(code: string, { rules }: Settings, unserved: Unserved): number[] {
  const hasWord = memoize((word: string) => code.includes(word));
  // A static is reached through its owner, whose name the file has to spell.
  const isLacking = memoize(
    (word: string) =>
      rules.guards.has(word) ||
      unserved
        .named(word)
        .some(({ kind, holder }) => kind !== "static" || holder.split(".").every(hasWord))
  );
  const offsets: number[] = [];
  for (const { 0: word, index } of code.matchAll(WORD)) if (isLacking(word)) offsets.push(index);
  return offsets;
}
