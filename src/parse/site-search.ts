// Finds by text alone where a file may have a site. It may find too much, and must never miss one.
import type { BuiltIn } from "../catalogue/built-ins.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { commentTest } from "./comment-test.js";
import { anyOf, ESCAPE, GAP, offsetsOf, patternOf, QUOTE, spelledOut } from "./mentions.js";

export type Searched = Pick<BuiltIn, "name" | "kind" | "owner" | "onUnknownReceiver">;

export interface Search {
  /** Matches every file that may have a site. It has no look-around, so that Rust's engine can run it. */
  filter: RegExp;
  /** An offset inside each mention, in rising order. */
  find(code: string): number[];
  /** A closer look at the mentions, which decides whether the file is parsed. */
  mayHaveSite(code: string): boolean;
}

const QUOTES = "\"'`";
const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;
const TAKES_PATTERN = /RegExp\b/g;
const BRACKET_OR_SKIPPED =
  /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\/|[()[\]{};/`<]/g;
const NEXT_TOKEN = new RegExp(`${GAP}(=[=>]?|[^]?)`, "y");
const BEFORE_VALUE = "extends|return|default|yield|await|of|in|case|else|void|throw|do";

/** `features` are the sources of searches for what regular expressions may have. */
export function searchFor(builtIns: readonly Searched[], features: readonly string[]): Search {
  const name = `(${anyOf([...new Set(builtIns.map((one) => one.name))])})`;
  const globals = builtIns.filter(({ kind }) => kind === "global").map((one) => one.name);
  const isGlobal = (one: string): boolean => globals.includes(one);
  // After a dot, in quotes, where a pattern has a key, or as a bare name.
  const names = patternOf([
    `\\.${GAP}${name}(?:[^\\w$]|$)`,
    QUOTE + name + QUOTE,
    `[{,]${GAP}${name}${GAP}[,}:=(]`,
    `\\b(${anyOf(globals)})\\b`
  ]);
  const patterns = patternOf([...new Set(features)]);

  function* mentionsIn(code: string): Generator<[offset: number, name: string, start: number]> {
    const hasOwner = ownerTest(code);
    for (
      let match: RegExpExecArray | null, from = 0;
      (names.lastIndex = from), (match = names.exec(code));
    ) {
      const [whole] = match;
      const found = match[1] ?? match[2] ?? match[3] ?? match[4];
      // A comment on the way may have the name too.
      const offset =
        match.index +
        (match[3]
          ? (new RegExp(`^.${GAP}`).exec(match[0])?.[0].length ?? 0)
          : match[0].lastIndexOf(found));
      from = offset + 1;
      const isSpread = code.startsWith("...", match.index - 2) && !isGlobal(found);
      const mayBeMeant = (row: Searched): boolean =>
        row.name === found &&
        (row.kind !== "static" ||
          (row.onUnknownReceiver !== "leave" && !"{,".includes(whole[0])) ||
          hasOwner(row));
      if (!isSpread && builtIns.some(mayBeMeant)) yield [offset, found, match.index];
    }
  }

  const patternsIn = (code: string): number[] => offsetsOf(code, patterns);

  function find(code: string): number[] {
    const [mentions, ofPatterns] = [[...mentionsIn(code)], patternsIn(code)];
    const escapes = code.includes("\\") ? offsetsOf(code, ESCAPE) : [];
    return [
      ...mentions.map(([offset]) => offset),
      ...escapes,
      // Text in quotes may reach a computed call through a constant.
      ...(escapes.length > 0 || mentions.some(([, , start]) => mayBecomeKey(code, start))
        ? offsetsOf(code, COMPUTED_CALL)
        : []),
      ...(ofPatterns.length > 0 ? [...ofPatterns, ...offsetsOf(code, TAKES_PATTERN)] : [])
    ].sort((one, other) => one - other);
  }

  function mayNameBuiltIn(code: string): boolean {
    const isInComment = commentTest(code);

    const hasComputedCall = once(() =>
      offsetsOf(code, COMPUTED_CALL).some((offset) => !isInComment(offset))
    );
    for (const [offset, found, start] of mentionsIn(code)) {
      const opener = code[start];
      const isQuoted = QUOTES.includes(opener);

      if (isInComment(isGlobal(found) && !isQuoted ? offset : start)) continue;
      if (opener === "." || (!isQuoted && isGlobal(found))) return true;
      if (
        isQuoted &&
        (/[[(/>]\s*.$|^\s*.$/.test(code.slice(Math.max(offset - 40, 0), offset)) ||
          hasComputedCall())
      )
        return true;
      if (mayBeInPattern(code, offset + found.length + Number(isQuoted))) return true;
    }
    return patternsIn(code).some((offset) => !isInComment(offset));
  }

  const mayHaveSite = (code: string): boolean =>
    mayNameBuiltIn(code) ||
    (code.includes("\\") &&
      code.search(ESCAPE) >= 0 &&
      [...mentionsIn(spelledOut(code))].length > [...mentionsIn(code)].length);

  // At `\b`, Rust's fast engine gives up on any text that is not all ASCII.
  const sources = [names, patterns, ESCAPE].map(({ source }) => source.replaceAll("\\b", ""));
  return { filter: new RegExp(sources.join("|")), find, mayHaveSite };
}

/** Text in quotes, unless it is handed to a function by name, where the resolver does not follow it. */
const mayBecomeKey = (code: string, start: number): boolean =>
  QUOTES.includes(code[start]) &&
  !/(?<!\b(?:call|return|void|case|in|of|await|yield))\($/.test(
    /[\w$]+\($/.exec(code.slice(Math.max(start - 12, 0), start))?.[0] ?? ""
  );

/** A static is a site only if its owner is right before it, or is somewhere used as a value. */
function ownerTest(code: string): (row: Searched) => boolean {
  const isInComment = commentTest(code);
  return memoize(({ owner, name }) => {
    const asValue = `(?<!\\b(?!(?:${BEFORE_VALUE}) )\\w+ ${owner})(?!\\.\\w|\\()`;
    const pattern = new RegExp(`\\b${owner}\\b(?:\\.${name}\\b|${asValue})`, "g");
    return offsetsOf(code, pattern).some((offset) => !isInComment(offset));
  });
}

/** Whether the braces around a key may be given a value, as in `{ key } = source`. */
function mayBeInPattern(code: string, from: number): boolean {
  const tokenAt = (offset: number): string => (
    (NEXT_TOKEN.lastIndex = offset),
    NEXT_TOKEN.exec(code)?.[1] ?? ""
  );
  if (!/^[,}:=]$/.test(tokenAt(from))) return false;
  BRACKET_OR_SKIPPED.lastIndex = from;
  for (let match, depth = 0; (match = BRACKET_OR_SKIPPED.exec(code));) {
    const [token] = match;
    // What follows a regular expression, a template or a tag cannot be told apart.
    if (/^[/`<]$/.test(token) || match.index - from > 20_000) return true;
    if (/^[([{]$/.test(token)) depth++;
    else if (/^[)\]};]$/.test(token) && depth > 0) depth -= Number(token !== ";");
    else if (token === "}" && !/^[,}]$/.test(tokenAt(match.index + 1)))
      return /^[=:]$/.test(tokenAt(match.index + 1));
    else if (/^[)\];]$/.test(token)) return false;
  }
  return false;
}
