import whitespace from "./whitespace.js";

export default function withoutLeadingSpace(string: string): string {
  let start = 0;
  while (start < string.length && whitespace.indexOf(string.charAt(start)) >= 0) start++;
  return string.slice(start);
}
