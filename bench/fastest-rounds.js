import { corpus } from "./corpus.js";

const ROUNDS = 11;

/** For each subject, each file's fastest round, or undefined where the subject throws. */
export function fastestRounds(subjects) {
  const best = subjects.map(() => corpus.map(() => Infinity));
  for (let round = 0; round < ROUNDS; round++) {
    corpus.forEach((file, index) => {
      // Rotated, so that no subject always meets the garbage of the same other.
      for (let turn = 0; turn < subjects.length; turn++) {
        const subject = (turn + round) % subjects.length;
        if (best[subject][index] === undefined) continue;
        try {
          best[subject][index] = Math.min(best[subject][index], subjects[subject](file));
        } catch {
          best[subject][index] = undefined;
        }
      }
    });
  }
  return best;
}
