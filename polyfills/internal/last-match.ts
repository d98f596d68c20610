import callable from "./callable.js";
import type { List } from "./types.js";

/** https://tc39.es/ecma262/#sec-findviapredicate, from the end. */
export default function lastMatch(
  list: List,
  length: number,
  given: IArguments
): { index: number; value?: unknown } {
  const predicate = callable(given[0]);
  for (let index = length - 1; index >= 0; index--) {
    const value = list[index];
    if (predicate.call(given[1], value, index, list)) return { index, value };
  }
  return { index: -1 };
}
