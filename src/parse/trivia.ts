export interface Comment {
  value: string;
  start: number;
}

const SPACE = /\s*/y;
const LINE_END = /[\n\r\u2028\u2029]/g;

export function endOfLine(code: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(code) ? LINE_END.lastIndex - 1 : code.length;
}

/** The offset of the first token at or after `from`. The comments on the way go into `comments`. */
export function nextToken(code: string, from: number, comments?: Comment[]): number {
  let start = from;
  for (;;) {
    SPACE.lastIndex = start;
    SPACE.test(code);
    start = SPACE.lastIndex;
    const isBlock = code.startsWith("/*", start);
    if (!isBlock && !code.startsWith("//", start) && !code.startsWith("<!--", start)) return start;
    const end = isBlock ? code.indexOf("*/", start + 2) : endOfLine(code, start);
    comments?.push({ value: code.slice(start + 2, end), start });
    start = isBlock ? end + 2 : end;
  }
}
