import isSpaceAt from "./is-space-at.js";

export default function withoutTrailingSpace(string: string): string {
  let end = string.length;
  while (end && isSpaceAt(string, end - 1)) end--;
  return string.slice(0, end);
}
