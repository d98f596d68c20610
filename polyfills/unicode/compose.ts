import {
  LEAD_BASE,
  LEAD_COUNT,
  SYLLABLE_BASE,
  SYLLABLE_COUNT,
  TRAIL_BASE,
  TRAIL_COUNT,
  VOWEL_BASE,
  VOWEL_COUNT
} from "./hangul.js";
import tables from "./tables.js";

/** The Canonical Composition Algorithm, in place: The Unicode Standard, section 3.11. */
export default function compose(codePoints: number[]): void {
  const classes = tables().combiningClass;
  let length = 0;
  let starter = -1;
  let previousClass = 0;
  for (let index = 0; index < codePoints.length; index++) {
    const codePoint = codePoints[index];
    const currentClass = classes[codePoint] || 0;
    const reachesStarter = starter >= 0 && (starter === length - 1 || previousClass < currentClass);
    const composite = reachesStarter && compositeOf(codePoints[starter], codePoint);
    if (composite) {
      codePoints[starter] = composite;
    } else {
      if (!currentClass) starter = length;
      previousClass = currentClass;
      codePoints[length] = codePoint;
      length++;
    }
  }
  codePoints.length = length;
}

function compositeOf(first: number, second: number): number | undefined {
  const lead = first - LEAD_BASE;
  const vowel = second - VOWEL_BASE;
  if (lead >= 0 && lead < LEAD_COUNT && vowel >= 0 && vowel < VOWEL_COUNT) {
    return SYLLABLE_BASE + (lead * VOWEL_COUNT + vowel) * TRAIL_COUNT;
  }
  const syllable = first - SYLLABLE_BASE;
  const trail = second - TRAIL_BASE;
  if (syllable >= 0 && syllable < SYLLABLE_COUNT && trail > 0 && trail < TRAIL_COUNT) {
    return syllable % TRAIL_COUNT ? undefined : first + trail;
  }
  const byFirst = tables().composite[second];
  return byFirst && byFirst[first];
}
