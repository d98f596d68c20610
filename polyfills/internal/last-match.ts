import callable from "./callable.js";
import type { List } from "./types.js";

/** https://tc39.es/ecma262/#sec-findviapredicate, from the end. Gives the index and the value. */
export default function lastMatch(
  list: List,
  length: number,
  given: IArguments
): [number, unknown?] {
  const predicate = callable(given[0]);
  while (length--) {
    const value = list[length];
    if (predicate.call(given[1], value, length, list)) return [length, value];
  }
  return [-1];
}
