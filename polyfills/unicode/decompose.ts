import codePointOf from "../internal/code-point-of.js";
import { FIRST_PAIRED } from "../internal/surrogates.js";
import {
  LEAD_BASE,
  SYLLABLE_BASE,
  SYLLABLE_COUNT,
  TRAIL_BASE,
  TRAIL_COUNT,
  VOWEL_BASE,
  VOWEL_COUNT
} from "./hangul.js";
import tables from "./tables.js";

/** The code points of the full canonical or compatibility decomposition, not yet in order. */
export default function decompose(string: string, compatible: boolean): number[] {
  const data = tables();
  const result: number[] = [];

  function append(codePoint: number): void {
    const syllable = codePoint - SYLLABLE_BASE;
    const parts = data.canonical[codePoint] || (compatible && data.compatible[codePoint]);
    if (parts) {
      for (let index = 0; index < parts.length; index++) append(parts[index]);
    } else if (syllable >= 0 && syllable < SYLLABLE_COUNT) {
      const trail = syllable % TRAIL_COUNT;
      const pair = (syllable - trail) / TRAIL_COUNT;
      result.push(LEAD_BASE + Math.floor(pair / VOWEL_COUNT), VOWEL_BASE + (pair % VOWEL_COUNT));
      if (trail) result.push(TRAIL_BASE + trail);
    } else {
      result.push(codePoint);
    }
  }

  for (let position = 0; position < string.length;) {
    const next = codePointOf(string, position);
    append(next);
    position += next < FIRST_PAIRED ? 1 : 2;
  }
  return result;
}
