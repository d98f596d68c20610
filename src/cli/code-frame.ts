import type { Use } from "../audit/use.js";
import { nameIn } from "../catalogue/built-ins.js";
import { asText } from "../report/describe.js";
import { colours } from "./terminal.js";

const WIDTH = 100;

export function splitLines(code: string): string[] {
  return code.replace(/^\ufeff/, "").split(/\r\n?|[\n\u2028\u2029]/);
}

/** The site's line between its neighbours, cut to a window so that minified code stays readable. */
export function codeFrame(lines: string[], { line, column, feature }: Use): string {
  const from = lines[line - 1].length > WIDTH ? Math.max(column - 1 - WIDTH / 2, 0) : 0;
  const numbers = [line - 1, line, line + 1].filter(
    (number) => number >= 1 && number <= lines.length
  );
  const digits = String(numbers.at(-1)).length;
  const row = (mark: string, number: string, text: string): string =>
    `${mark} ${colours.gray(`${number.padStart(digits)} |`)} ${text}`.trimEnd();
  return numbers
    .flatMap((number) => {
      const text = asText(lines[number - 1].slice(from, from + WIDTH));
      if (number !== line) return row(" ", String(number), text);
      const indent = text.slice(0, column - 1 - from).replace(/[^\t]/g, " ");
      return [
        row(colours.red(">"), String(number), text),
        row(" ", "", indent + colours.red("^".repeat(nameIn(feature).length)))
      ];
    })
    .join("\n");
}
