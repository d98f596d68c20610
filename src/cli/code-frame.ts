import { codeFrameColumns } from "@babel/code-frame";
import type { Site } from "../sites/types.js";
import { usesColour } from "./terminal.js";

const WIDTH = 100;
// eslint-disable-next-line no-control-regex -- a file's escape sequences must not reach the terminal
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/g;

export function splitLines(code: string): string[] {
  return code.replace(/^\ufeff/, "").split(/\r\n?|[\n\u2028\u2029]/);
}

/** The site's line between its neighbours, cut to a window so that minified code stays readable. */
export function codeFrame(lines: string[], { line, column, method }: Site): string {
  const from = lines[line - 1].length > WIDTH ? Math.max(column - 1 - WIDTH / 2, 0) : 0;
  const first = Math.max(line - 1, 1);
  const window = lines
    .slice(first - 1, line + 1)
    .map((text) => text.slice(from, from + WIDTH).replace(CONTROL, "\ufffd"));
  const start = { line, column: column - from };
  const end = { line, column: start.column + method.length };
  const options = { linesAbove: 1, linesBelow: 1, forceColor: usesColour, startLine: first };
  return codeFrameColumns(window.join("\n"), { start, end }, options);
}
