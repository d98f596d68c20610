import isRegExp from "./is-reg-exp.js";
import toText from "./to-text.js";

/** The first argument of `includes`, `startsWith` and `endsWith`. */
export default function searchText(value: unknown): string {
  if (isRegExp(value)) throw TypeError("Unexpected RegExp");
  return toText(value);
}
