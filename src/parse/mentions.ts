// Finds by text alone where a file may name what the targets lack. A file with no such place need not
// be parsed, and a node with none need not be walked.

export const LINE_ENDS = "\\n\\r\\u2028\\u2029";
export const QUOTE = "[\"'`]";

/** An escape that can spell a letter of a name, as in `s.\u0074rim()` or `s["\164rim"]()`. */
const LETTER_ESCAPE = String.raw`\\(?:(?:x|u00|u\{0*)([4-7][\da-fA-F])\}?|(1[0-7]{2}))`;
/** In quotes, a backslash before most letters, or before a line's end, stands for nothing. */
const EMPTY_ESCAPE = String.raw`${QUOTE}\w*\\[ac-eg-mo-qswyzA-Z${LINE_ENDS}][\w\\{}${LINE_ENDS}]*${QUOTE}`;
const ESCAPE = new RegExp(`${LETTER_ESCAPE}|${EMPTY_ESCAPE}`, "g");

interface Named {
  name: string;
  kind: string;
}

export const anyOf = (names: readonly string[]): string =>
  `(?:${names.map((one) => one.replaceAll("$", "\\$")).join("|") || "\\b\\B"})`;

/**
 * Each name where a member access or a pattern could have it, and seldom in prose: after a dot,
 * whole in quotes, or before what may follow it in a pattern or on a line of its own. A global
 * counts anywhere.
 */
export function sourceFor(builtIns: readonly Named[]): string {
  const name = anyOf([...new Set(builtIns.map((one) => one.name))]);
  const globals = builtIns.filter(({ kind }) => kind === "global").map((one) => one.name);
  const space = `[^\\S${LINE_ENDS}]*`;
  return [
    `\\.${space}${name}(?:\\W|$)`,
    QUOTE + name + QUOTE,
    ...(globals.length > 0 ? [`\\b${anyOf(globals)}\\b`] : []),
    `(?:[{,${LINE_ENDS}]|\\*/)${space}${name}${space}(?:[^\\w\\s.'"-]|\\.\\s*[a-z]|[${LINE_ENDS}]|$|\\b(?:as|satisfies)\\b)`
  ].join("|");
}

/** What to look for in the files of one build. */
export interface Search {
  /** Matches every file that has a mention. It has no look-around, so that Rust's engine can run it. */
  filter: RegExp;
  /** An offset inside each mention, in rising order. */
  find(code: string): number[];
}

const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;
export const patternOf = (sources: string[]): RegExp =>
  new RegExp(sources.join("|") || "\\b\\B", "g");

export const offsetsOf = (code: string, pattern: RegExp): number[] =>
  Array.from(code.matchAll(pattern), ({ index }) => index);

function mentionsIn(code: string, pattern: RegExp): number[] {
  const offsets: number[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(code));) {
    const offset = match.index + Math.max(match[0].search(/[^\s.{,*/"'`=]/), 0);
    offsets.push(offset);
    // What follows one name may start the next.
    pattern.lastIndex = offset + 1;
  }
  return offsets;
}

export function searchFor(builtIns: readonly Named[]): Search {
  if (builtIns.length === 0) return { filter: /\b\B/, find: () => [] };
  const sites = patternOf([sourceFor(builtIns)]);

  function find(code: string): number[] {
    const offsets = mentionsIn(code, sites);
    const escapes = code.includes("\\") ? offsetsOf(code, ESCAPE) : [];
    if (
      offsets.length === 0 &&
      (escapes.length === 0 || mentionsIn(spelledOut(code), sites).length === 0)
    )
      return [];
    // Text in quotes may reach a computed call through a constant.
    const isQuoted = offsets.some((offset) => "\"'`".includes(code[offset - 1]));
    return offsets
      .concat(escapes, isQuoted ? offsetsOf(code, COMPUTED_CALL) : [])
      .sort((one, other) => one - other);
  }
  return { filter: new RegExp(`${sites.source}|${ESCAPE.source}`), find };
}

const ESCAPED_NAME = /(?:^|[^\\])\\u(?:00|\{0*)[3-7][\da-f]/i;
let latest: { code: string; hasEscapes: boolean } | undefined;

/** The offsets of a name between two others. Undefined for one that is not in ASCII. */
export function findWord(
  code: string,
  name: string,
  from: number,
  to: number
): number[] | undefined {
  if (!/^[\w$]+$/.test(name)) return undefined;
  if (latest?.code !== code) latest = { code, hasEscapes: ESCAPED_NAME.test(code) };
  const pattern = new RegExp(
    `${anyOf([name])}(?![\\w$])(?<![\\w$].{${name.length}})${latest.hasEscapes ? `|${LETTER_ESCAPE}` : ""}`,
    "g"
  );
  return offsetsOf(code.slice(from, to), pattern).map((offset) => offset + from);
}

/** An offset inside each word that ends in one of the names, and each escape of a letter. */
export function findNames(code: string, names: string[]): number[] {
  const pattern = new RegExp(`${anyOf(names)}(?!\\w)|${ESCAPE.source}`, "g");
  return offsetsOf(code, pattern);
}

function spelledOut(code: string): string {
  return code
    .replace(new RegExp(LETTER_ESCAPE, "g"), (_, hex?: string, octal = "") =>
      String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8))
    )
    .replace(/\\(?:\r\n|[\n\r\u2028\u2029])?/g, "");
}

export function hasOffsetWithin(offsets: readonly number[], start: number, end: number): boolean {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < offsets.length && offsets[low] < end;
}
