import callable from "./callable.js";
import { isLead, isTrail } from "./surrogates.js";
import type { Method, Properties } from "./types.js";
import wellKnownSymbol from "./well-known-symbol.js";

/** A `for...of`. Without iterators, it takes what has `forEach` and `size`, or else a `length`. */
export default function forEachValue(items: unknown, visit: (value: unknown) => void): void {
  const source = items as Properties;
  const symbol = wellKnownSymbol("iterator");
  // Duktape has the symbol, and no iterators.
  if (!symbol || !(symbol in [])) return forEachInList(source, visit);
  const iterator = requireObject(callable(source[symbol]).call(source));
  const next = iterator.next as Method;
  for (;;) {
    const step = requireObject(next.call(iterator));
    if (step.done) return;
    const value = step.value;
    try {
      visit(value);
    } catch (error) {
      try {
        (iterator["return"] as Method)();
      } catch (_outranked) {
        // The first error is the one that counts.
      }
      throw error;
    }
  }
}

function requireObject(value: unknown): Properties {
  if (Object(value) !== value) throw TypeError("Not an object");
  return value as Properties;
}

function forEachInList(source: Properties, visit: (value: unknown) => void): void {
  if (source.length === undefined) {
    callable(source.forEach).call(source, (value: unknown, key: unknown) =>
      visit(source.get ? [key, value] : value)
    );
  }
  for (let index = 0; index < (source.length as number); index++) {
    let value = source[index];
    // A string gives whole code points.
    const text = source as unknown;
    if (
      typeof text === "string" &&
      isLead(text.charCodeAt(index)) &&
      isTrail(text.charCodeAt(index + 1))
    ) {
      index++;
      value = (value as string) + text[index];
    }
    visit(value);
  }
}
