// Finds by words alone where a file may have a site. It may find too much, and must never miss one.
// Whether a word is in a comment, a key or a member is for the parser to say.
import type { BuiltIn } from "../catalogue/built-ins.js";
import { memoize } from "../util/memoize.js";
import { LINE_ENDS, QUOTE } from "../util/spellings.js";
import { anyOf, ESCAPE, offsetsOf, searchForAny } from "./mentions.js";

export type Searched = Pick<BuiltIn, "name" | "kind" | "owner" | "onUnknownReceiver">;

export interface Search {
  /** Matches every file that may have a site. It has no look-around, so that Rust's engine can run it. */
  filter: RegExp;
  /** The same test, which also passes over a static if the file lacks the name of its owner. */
  mayHaveSite(code: string): boolean;
  /** An offset inside each mention, in rising order. */
  find(code: string): number[];
}

/** The end of `text[name]()` or of `text[name].call`, which a name in quotes may reach through a constant. */
export const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;

/** `ofRegExps` are the sources of searches for what may be a regular expression, or make one. */
export function searchFor(builtIns: readonly Searched[], ofRegExps: readonly string[]): Search {
  const owners = [...new Set(builtIns.filter(needsOwner).map(({ owner }) => owner))];
  const searchesWith = memoize((spelled: string) => {
    const rows = builtIns.filter(
      (row) => !needsOwner(row) || spelled.split(" ").includes(row.owner)
    );
    const name = anyOf([...new Set(rows.map((row) => row.name))]);
    return {
      filter: new RegExp([...placesOf(name, rows), ...ofRegExps, ESCAPE.source].join("|")),
      words: searchForAny([`(?<![\\w$])${name}(?![\\w$])`]),
      quoted: new RegExp(QUOTE + name + QUOTE)
    };
  });
  const searchesFor = (code: string): ReturnType<typeof searchesWith> =>
    searchesWith(owners.filter((owner) => code.includes(owner)).join(" "));
  const regExps = searchForAny([...new Set(ofRegExps), "RegExp"]);

  function find(code: string): number[] {
    const escapes = offsetsOf(code, ESCAPE);
    // An escape may spell an owner too.
    const { words, quoted } =
      escapes.length > 0 ? searchesWith(owners.join(" ")) : searchesFor(code);
    return [
      ...offsetsOf(code, words),
      ...escapes,
      ...(escapes.length > 0 || quoted.test(code) ? offsetsOf(code, COMPUTED_CALL) : []),
      ...(ofRegExps.length > 0 ? offsetsOf(code, regExps) : [])
    ].sort((one, other) => one - other);
  }

  return {
    filter: searchesWith(owners.join(" ")).filter,
    mayHaveSite: (code) => searchesFor(code).filter.test(code),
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
  const spaceOnLine = `[^\\S${LINE_ENDS}]*`;
  // `.name {` is a rule of CSS.
  const endOfMember = "(?:[^\\w$ ]| +[^ {]| *$)";
  const asMember = `[./${LINE_ENDS}]${spaceOnLine}${name}${endOfMember}`;
  const asKey = `[{,]${spaceOnLine}${name}\\s*[,}:=/]`;
  return [asMember, asKey, QUOTE + name + QUOTE, anyOf(globals)];
}
