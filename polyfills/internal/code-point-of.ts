import {
  FIRST_LEAD,
  FIRST_PAIRED,
  FIRST_TRAIL,
  isLead,
  isTrail,
  SURROGATE_COUNT
} from "./surrogates.js";

/** https://tc39.es/ecma262/#sec-codepointat; NaN outside the string. */
export default function codePointOf(string: string, position: number): number {
  const first = string.charCodeAt(position);
  const second = isLead(first) ? string.charCodeAt(position + 1) : 0;
  return isTrail(second)
    ? (first - FIRST_LEAD) * SURROGATE_COUNT + (second - FIRST_TRAIL) + FIRST_PAIRED
    : first;
}
