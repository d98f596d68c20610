import type { List } from "./types.js";

/** A typed array with these items, of the built-in kind that the original is or extends. */
export default function typedCopy(original: List, items: unknown[]): List {
  let prototype = Object.getPrototypeOf(original);
  while (Object.getPrototypeOf(prototype).BYTES_PER_ELEMENT)
    prototype = Object.getPrototypeOf(prototype);
  return new prototype.constructor(items) as List;
}
