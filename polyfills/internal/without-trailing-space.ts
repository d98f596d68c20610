import whitespace from "./whitespace.js";

export default function withoutTrailingSpace(string: string): string {
  let end = string.length;
  while (end && whitespace.indexOf(string.charAt(end - 1)) >= 0) end--;
  return string.slice(0, end);
}
