import { memoize } from "../util/memoize.js";

const PARTS = 3;
/** A larger part counts as this one, which is newer than any release. */
const MOST_IN_PART = 99_999;

const rankOf = memoize((version: string): number => {
  const parts = version.split(".");
  let rank = 0;
  for (let index = 0; index < PARTS; index++) {
    const part = parts[index] ?? "0";
    const number = /^\d/.test(part) ? parseInt(part, 10) : Infinity;
    rank = rank * (MOST_IN_PART + 1) + Math.min(number, MOST_IN_PART);
  }
  return rank;
});

/** Orders dotted versions. A preview such as Safari's "TP" is newer than any release. */
export function compareVersions(left: string, right: string): number {
  return Math.sign(rankOf(left) - rankOf(right));
}
