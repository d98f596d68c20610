import isSpaceAt from "./is-space-at.js";

export default function withoutLeadingSpace(string: string): string {
  let start = 0;
  while (start < string.length && isSpaceAt(string, start)) start++;
  return string.slice(start);
}
