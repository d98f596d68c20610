// Finds by text alone where a file may name what the targets lack. A file with no such place need not
// be parsed, and a node with none need not be walked.
import { QUOTE, LINE_ENDS } from "../util/spellings.js";

/** An escape that can spell a letter of a name, as in `s.\u0074rim()` or `s["\164rim"]()`. */
const LETTER_ESCAPE = String.raw`\\(?:(?:x|u00|u\{0*)([4-7][\da-fA-F])\}?|(1[0-7]{2}))`;
/** In quotes, a backslash before most letters, or before a line's end, stands for nothing. */
const EMPTY_ESCAPE = String.raw`${QUOTE}\w*\\[ac-eg-mo-qswyzA-Z${LINE_ENDS}][\w\\{}${LINE_ENDS}]*${QUOTE}`;
export const ESCAPE = new RegExp(`${LETTER_ESCAPE}|${EMPTY_ESCAPE}`, "g");

/** No character follows the end of a text, so this never matches. */
const NOTHING = "$.";

export const anyOf = (names: readonly string[]): string =>
  `(?:${names.map((one) => one.replaceAll("$", "\\$")).join("|") || NOTHING})`;

export const searchForAny = (sources: string[]): RegExp =>
  new RegExp(sources.join("|") || NOTHING, "g");

/** Matches may overlap, so that one which is no mention cannot hide the start of one that is. */
export function offsetsOf(code: string, search: RegExp): number[] {
  const offsets: number[] = [];
  search.lastIndex = 0;
  for (let match = search.exec(code); match; match = search.exec(code)) {
    offsets.push(match.index);
    search.lastIndex = match.index + 1;
  }
  return offsets;
}

/** An escape for a letter or a digit, as in the variable `\u0061`. */
const ESCAPED_NAME = /(?:^|[^\\])\\u(?:00|\{0*)[3-7][\da-f]/i;
/** One file is asked about many names in a row. */
let latest: { code: string; hasEscapes: boolean } | undefined;

function hasEscapedName(code: string): boolean {
  if (latest?.code !== code) latest = { code, hasEscapes: ESCAPED_NAME.test(code) };
  return latest.hasEscapes;
}

const END_OF_WORD = String.raw`(?![\w$])`;
const BEFORE_ASSIGNMENT = String.raw`(?=\s*[-+|&?]*=[^=>])`;

/**
 * The offsets, within a range, at which a variable with this name may stand. Undefined for a name that
 * is not in ASCII.
 */
export function findVariable(
  code: string,
  name: string,
  { start, end }: { start: number; end: number },
  onlyAssigned: boolean
): number[] | undefined {
  if (!/^[\w$]+$/.test(name)) return undefined;
  // The name comes first, as V8 then skips quickly to each place that has it.
  const startsWord = String.raw`(?<![\w$].{${name.length}})`;
  const spelled = anyOf([name]) + (onlyAssigned ? BEFORE_ASSIGNMENT : END_OF_WORD) + startsWord;
  const search = searchForAny(hasEscapedName(code) ? [spelled, LETTER_ESCAPE] : [spelled]);
  return offsetsOf(code.slice(start, end), search).map((offset) => offset + start);
}

/** The offsets at which a member may have this name, also as a string, where more escapes can spell it. */
export const findMemberName = (code: string, name: string): number[] =>
  offsetsOf(code, searchForAny([`(?<!\\w)${anyOf([name])}(?!\\w)`, ESCAPE.source]));

/** A binary search of offsets in rising order. */
export function hasOffsetWithin(offsets: readonly number[], start: number, end: number): boolean {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < offsets.length && offsets[low] < end;
}
