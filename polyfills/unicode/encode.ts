import encodeCodePoint from "../internal/encode-code-point.js";

const CHUNK = 4096;

/** Joins in chunks, so that a long result is not a rope with a node for each character. */
export default function encode(codePoints: number[]): string {
  let result = "";
  for (let index = 0; index < codePoints.length;) {
    const characters: string[] = [];
    for (; index < codePoints.length && characters.length < CHUNK; index++) {
      characters.push(encodeCodePoint(codePoints[index]));
    }
    result += characters.join("");
  }
  return result;
}
