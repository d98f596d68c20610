// Minifiers keep the names of members and globals, and the words of strings. So the words around a use
// tell which module it came from.

/** How many characters on each side of a use are looked at. */
const REACH = 100;
/** A minifier's own names have fewer than four letters. */
const WORD = /[A-Za-z_$][\w$]{3,}|\bnew\b/g;
/** Bundlers and our guards add these. */
const ADDED = /^(ponyfill\w*|function|return|const|exports|default|prototype)$/;

export type Around = [before: string, after: string];

export const textAround = (code: string, offset: number): Around => [
  code.slice(Math.max(offset - REACH, 0), offset),
  code.slice(offset, offset + REACH)
];

/** The nearest comes first. */
export function wordsIn([before, after]: Around): string[] {
  const distanceOf = ({ index, 0: word }: RegExpExecArray): number =>
    Math.abs(index + word.length / 2 - before.length);
  const words = [...(before + after).matchAll(WORD)]
    .sort((one, other) => distanceOf(one) - distanceOf(other))
    .map(([word]) => word);
  return [...new Set(words)].filter((word) => !ADDED.test(word));
}

/** Only this many of the words around a use are compared, as the others may be another module's. */
const NEAREST = 8;

/** Gives the part of a use's nearest words that also stand around another use, from 0 to 1. */
export function likenessOf(around: Around): (other: Around) => number {
  const nearest = wordsIn(around).slice(0, NEAREST);
  return (other) => {
    const text = other.join("");
    return nearest.filter((word) => text.includes(word)).length / Math.max(nearest.length, 1);
  };
}

/** Of the candidates, those that have the most of the nearest words. */
export function narrowedBy<Candidate>(
  words: string[],
  candidates: Candidate[],
  textOf: (candidate: Candidate) => string
): Candidate[] {
  let left = candidates;
  for (const word of words) {
    if (left.length <= 1) break;
    const holders = left.filter((candidate) => textOf(candidate).includes(word));
    if (holders.length > 0) left = holders;
  }
  return left;
}
