import { endOfLine } from "../trivia.js";
import { readCode } from "./read-code.js";
import { readJsx } from "./read-jsx.js";
import { Reading } from "./reading.js";
import { NO_END } from "./scanning.js";

const MOST_READINGS = 64;

export interface Nesting {
  /** The most brackets that are surely open at once. */
  brackets: number;
  /** A bound on how deep the parser recurses. Infinity where the text defies the scan. */
  recursion: number;
}

/**
 * Bounds nesting without parsing, because the native parser has no check of its own, and
 * overflowing its stack kills the process. Where only the grammar could tell a regular expression
 * from a division, or JSX from a comparison, both readings are followed until one fails or they
 * meet again, and the deeper counts.
 */
export function estimateNesting(text: string, jsx: boolean): Nesting {
  // Reading past the end of a string would undo the engine's optimizations.
  const code = `${text}\n;;;;`;
  const readings = [new Reading(/^\ufeff?#!/.test(code) ? endOfLine(code, 0) : 0)];
  const scan = { code, jsx, readings };
  let brackets = 0;
  let recursion = 0;
  while (readings.length > 0) {
    if (readings.length > 1) bringLastForward(readings);
    const [reading] = readings;
    const { kind } = reading.frame;
    const isJsx = kind === "tag" || kind === "children" || kind === "closing tag";
    if (!isJsx) readCode(reading, scan);
    if ((isJsx && !readJsx(reading, code)) || readings.length > MOST_READINGS) {
      return { brackets, recursion: Infinity };
    }
    if (readings.length === 1 && reading.brackets > brackets) brackets = reading.brackets;
    if (reading.index === NO_END || reading.index >= text.length) {
      // Measuring a failed reading takes time in its depth, so very deep text is not measured.
      const isDeep = reading.brackets > 1000 && readings.length > 1;
      recursion = Math.max(recursion, isDeep ? Infinity : reading.height());
      readings.shift();
    }
  }
  return { brackets, recursion };
}

/** Puts first the reading that is furthest behind, with those that have met it taken in. */
function bringLastForward(readings: Reading[]): void {
  readings.sort((one, other) => one.index - other.index);
  for (let place = 1; readings[place]?.index === readings[0].index; place++) {
    if (readings[0].absorb(readings[place])) readings.splice(place--, 1);
  }
}
