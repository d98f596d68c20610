// Finds by text alone where a file may name what the targets lack. A file with no such place need not
// be parsed, and a node with none need not be walked.

export const LINE_ENDS = "\\n\\r\\u2028\\u2029";
export const QUOTE = "[\"'`]";

/** An escape that can spell a letter of a name, as in `s.\u0074rim()` or `s["\164rim"]()`. */
const LETTER_ESCAPE = String.raw`\\(?:(?:x|u00|u\{0*)([4-7][\da-fA-F])\}?|(1[0-7]{2}))`;
/** In quotes, a backslash before most letters, or before a line's end, stands for nothing. */
const EMPTY_ESCAPE = String.raw`${QUOTE}\w*\\[ac-eg-mo-qswyzA-Z${LINE_ENDS}][\w\\{}${LINE_ENDS}]*${QUOTE}`;
export const ESCAPE = new RegExp(`${LETTER_ESCAPE}|${EMPTY_ESCAPE}`, "g");

const NOTHING = "$.";

export const anyOf = (names: readonly string[]): string =>
  `(?:${names.map((one) => one.replaceAll("$", "\\$")).join("|") || NOTHING})`;

export const searchForAny = (sources: string[]): RegExp =>
  new RegExp(sources.join("|") || NOTHING, "g");

export const offsetsOf = (code: string, pattern: RegExp): number[] =>
  Array.from(code.matchAll(pattern), ({ index }) => index);

const ESCAPED_NAME = /(?:^|[^\\])\\u(?:00|\{0*)[3-7][\da-f]/i;
let latest: { code: string; hasEscapes: boolean } | undefined;

/** The offsets of a name between two others. Undefined for one that is not in ASCII. */
export function findWord(
  code: string,
  name: string,
  from: number,
  to: number,
  isAssigned = false
): number[] | undefined {
  if (!/^[\w$]+$/.test(name)) return undefined;
  if (latest?.code !== code) latest = { code, hasEscapes: ESCAPED_NAME.test(code) };
  const pattern = new RegExp(
    `${anyOf([name])}${isAssigned ? "(?=\\s*[-+|&?]*=[^=>])" : "(?![\\w$])"}(?<![\\w$].{${name.length}})${latest.hasEscapes ? `|${LETTER_ESCAPE}` : ""}`,
    "g"
  );
  return offsetsOf(code.slice(from, to), pattern).map((offset) => offset + from);
}

/** The offset of each word that is the name, and of each escape of a letter. */
export const findName = (code: string, name: string): number[] =>
  offsetsOf(code, searchForAny([`(?<!\\w)${anyOf([name])}(?!\\w)`, ESCAPE.source]));

export function hasOffsetWithin(offsets: readonly number[], start: number, end: number): boolean {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < offsets.length && offsets[low] < end;
}
