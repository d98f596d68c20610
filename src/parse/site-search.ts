// Finds by words alone where a file may have a site. It may find too much, and must never miss one.
// Whether a word is in a comment, a key or a member is for the parser to say.
import type { BuiltIn } from "../catalogue/built-ins.js";
import { REGEXP_GUARDS_PATH } from "../catalogue/guard-names.js";
import { REGEXP_MARKS } from "../catalogue/marks.js";
import { memoize } from "../util/memoize.js";
import { LINE_ENDS, QUOTE } from "../util/spellings.js";
import { anyOf, ESCAPE, offsetsOf, searchForAny } from "./mentions.js";

export type Searched = Pick<BuiltIn, "name" | "kind" | "owner" | "onUnknownReceiver">;

export interface Search {
  /** Matches every file that may have a site. It has no look-around, so that Rust's engine can run it. */
  filter: RegExp;
  /** The same test, but it passes over `match(/a/)`, and over a static whose owner is not spelled. */
  mayHaveSite(code: string): boolean;
  /** An offset inside each mention, in rising order. */
  find(code: string): number[];
}

const SPACE_ON_LINE = `[^\\S${LINE_ENDS}]*`;

const CONSTRUCTOR = /constructor/g;

/** The end of `text[name]()` or of `text[name].call`, which a name in quotes may reach through a constant. */
export const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;

/** `(/a/g)`: a whole list of arguments, which holds one literal and no text. */
const ONLY_LITERAL = String.raw`\(/(?![/*])(?:[^/\\[${LINE_ENDS}]|\\.|\[(?:[^\]\\${LINE_ENDS}]|\\.)*\])+/[a-z]*\)`;

/**
 * `ofRegExps` are the sources of searches for what may be a regular expression, or make one. `takeText`
 * are the methods that are a site if they are given a text.
 */
export function searchFor(
  builtIns: readonly Searched[],
  ofRegExps: readonly string[],
  takeText: readonly string[]
): Search {
  const takingText = anyOf(takeText);
  const givenText = `${takingText}(?!${ONLY_LITERAL})`;
  const owners = [...new Set(builtIns.filter(needsOwner).map(({ owner }) => owner))];
  const searchesWith = memoize((spelled: string) => {
    const rows = builtIns.filter(
      (row) => !needsOwner(row) || spelled.split(" ").includes(row.owner)
    );
    const name = anyOf([...new Set(rows.map((row) => row.name))]);
    const filterWith = (method: string): RegExp =>
      new RegExp(
        [...placesOf(name, rows), ...memberPlacesOf(method), ...ofRegExps, ESCAPE.source].join("|")
      );
    return {
      filter: filterWith(takingText),
      finerFilter: filterWith(givenText),
      words: searchForAny([`(?<![\\w$])(?:${name}|${givenText})(?![\\w$])`]),
      quoted: new RegExp(QUOTE + name + QUOTE)
    };
  });
  const searchesFor = (code: string): ReturnType<typeof searchesWith> =>
    searchesWith(owners.filter((owner) => code.includes(owner)).join(" "));
  const regExps = searchForAny([
    ...new Set(ofRegExps),
    "RegExp",
    ...REGEXP_MARKS,
    REGEXP_GUARDS_PATH
  ]);

  function find(code: string): number[] {
    const escapes = offsetsOf(code, ESCAPE);
    // An escape may spell an owner too.
    const { words, quoted } =
      escapes.length > 0 ? searchesWith(owners.join(" ")) : searchesFor(code);
    return [
      ...offsetsOf(code, words),
      ...escapes,
      ...(escapes.length > 0 || quoted.test(code) ? offsetsOf(code, COMPUTED_CALL) : []),
      ...(ofRegExps.length > 0 ? offsetsOf(code, regExps) : []),
      ...(ofRegExps.length > 0 && code.includes("RegExp") ? offsetsOf(code, CONSTRUCTOR) : [])
    ].sort((one, other) => one - other);
  }

  return {
    filter: searchesWith(owners.join(" ")).filter,
    mayHaveSite: (code) => searchesFor(code).finerFilter.test(code),
    find
  };
}

/** Such a static is a site only on its owner, which the file has to spell. */
const needsOwner = ({ kind, onUnknownReceiver }: Searched): boolean =>
  kind === "static" && onUnknownReceiver === "leave";

/**
 * The signs that can stand beside a name where it is a site. A comment may come before it, so the end
 * of a comment or of a line counts as a dot does. None has `\b`, at which Rust's fast engine gives up on
 * any text that is not all ASCII.
 */
function placesOf(name: string, rows: readonly Searched[]): string[] {
  const globals = rows.filter(({ kind }) => kind === "global").map((row) => row.name);
  const asKey = `[{,]${SPACE_ON_LINE}${name}\\s*[,}:=/]`;
  return [...memberPlacesOf(name), asKey, anyOf(globals)];
}

function memberPlacesOf(name: string): string[] {
  // `.name {` is a rule of CSS.
  const endOfMember = "(?:[^\\w$ ]| +[^ {]| *$)";
  return [`[./${LINE_ENDS}]${SPACE_ON_LINE}${name}${endOfMember}`, QUOTE + name + QUOTE];
}
