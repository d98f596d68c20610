import { endOfLine } from "../trivia.js";

/** No such end: the parser would stop here. */
export const NO_END = -1;

const WIDE_SPACE = /[\s\u0085\u200b]/;

export function isSpace(character: number): boolean {
  return character <= 0x20 || (character > 0x7f && WIDE_SPACE.test(String.fromCharCode(character)));
}

/** The backslash of an escape counts too. */
export function isWordCharacter(character: number): boolean {
  const lower = character | 0x20;
  return (
    (lower >= 0x61 && lower <= 0x7a) ||
    (character >= 0x30 && character <= 0x39) ||
    character === 0x5f ||
    character === 0x24 ||
    character === 0x5c ||
    (character > 0x7f && !isSpace(character))
  );
}

/** Past a string or a regular expression. */
export function endOfLiteral(code: string, start: number): number {
  const delimiter = code.charCodeAt(start);
  let inClass = false;
  for (let index = start + 1; index < code.length; index++) {
    const character = code.charCodeAt(index);
    if (character === delimiter && !inClass) return index + 1;
    if (character === 0x0a || character === 0x0d) break;
    if (character === 0x5c) index += code.startsWith("\r\n", index + 1) ? 2 : 1;
    else if (character === 0x5b) inClass = delimiter === 0x2f;
    else if (character === 0x5d) inClass = false;
  }
  return NO_END;
}

/** Past the next backtick or `${`. */
export function endOfTemplatePart(code: string, from: number): number {
  for (let index = from; index < code.length; index++) {
    const character = code.charCodeAt(index);
    if (character === 0x60) return index + 1;
    if (character === 0x5c) index++;
    else if (character === 0x24 && code.charCodeAt(index + 1) === 0x7b) return index + 2;
  }
  return NO_END;
}

/** Past the comment at `start`, or `start` itself if none is there. */
export function endOfComment(code: string, start: number): number {
  if (code.startsWith("//", start)) return endOfLine(code, start);
  return code.startsWith("/*", start) ? past(code, "*/", start + 2) : start;
}

export function past(code: string, text: string, from: number): number {
  const index = code.indexOf(text, from);
  return index < 0 ? NO_END : index + text.length;
}
