import whitespace from "./whitespace.js";

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

export default function isSpaceAt(string: string, index: number): boolean {
  const unit = string.charCodeAt(index);
  // A search of the list is slow in old engines, and nearly all text lies in this range.
  if (unit >= SPACE && unit < NO_BREAK_SPACE) return unit === SPACE;
  return whitespace.indexOf(string.charAt(index)) >= 0;
}
