// Minifiers keep the names of members and globals, and the words of strings. So the words around a use
// tell which module it came from.

/** How many characters on each side of a use are looked at. */
const REACH = 100;
/** A minifier's own names have fewer than four letters. */
const WORD = /[A-Za-z_$][\w$]{3,}|\bnew\b/g;
/** Bundlers and our guards add these. */
const ADDED = /^(ponyfill\w*|function|return|const|exports|default|prototype)$/;

/** Those near an offset, nearest first. */
export function wordsAround(code: string, offset: number): string[] {
  const start = Math.max(offset - REACH, 0);
  const distanceOf = ({ index, 0: word }: RegExpExecArray): number =>
    Math.abs(start + index + word.length / 2 - offset);
  const words = [...code.slice(start, offset + REACH).matchAll(WORD)]
    .sort((one, other) => distanceOf(one) - distanceOf(other))
    .map(([word]) => word);
  return [...new Set(words)].filter((word) => !ADDED.test(word));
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
