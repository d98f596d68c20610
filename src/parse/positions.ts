import type { Position } from "../util/error.js";

/** Turns offsets, which must come in rising order, into lines and columns as ECMAScript counts. */
export function positionFinder(
  code: string,
  origin: Position = { line: 1, column: 1 }
): (offset: number) => Position {
  const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
  let { line } = origin;
  // No editor shows a byte-order mark as a column.
  let lineStart = code.startsWith("\ufeff") ? 1 : 1 - origin.column;
  let nextStart = lineEnd.test(code) ? lineEnd.lastIndex : Infinity;
  return (offset) => {
    for (; nextStart <= offset; line++) {
      lineStart = nextStart;
      nextStart = lineEnd.test(code) ? lineEnd.lastIndex : Infinity;
    }
    return { line, column: Math.max(offset - lineStart, 0) + 1 };
  };
}
