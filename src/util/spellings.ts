// Parts of searches for what JavaScript source can write in several ways.

export const LINE_ENDS = "\\n\\r\\u2028\\u2029";
export const QUOTE = "[\"'`]";

const HEXADECIMAL = 16;
const OCTAL = 8;
const LINE_CONTINUATIONS = String.raw`(?:\\[${LINE_ENDS}]+)*`;

function spellingsOf(character: string): string {
  const code = character.charCodeAt(0);
  const hex = code.toString(HEXADECIMAL);
  const byNumber = String.raw`(?:x|u00|u\{0*)(?:${hex}|${hex.toUpperCase()})\}?|0?${code.toString(OCTAL)}`;
  return `(?:\\\\?\\x${hex}|\\\\(?:${byNumber}))`;
}

/** The source of a search for some ASCII text in a string, with any of its characters escaped. */
export const inAnySpelling = (text: string): string =>
  [...text].map(spellingsOf).join(LINE_CONTINUATIONS);
