import type { Properties } from "./types.js";

/** A destructuring may read so many items before it reads `length`. A later one is undefined until then. */
const EARLY_ITEMS = 16;

/** Runs the iterator to its end, the first time that it is asked. */
function itemsOf(iterator: Properties): unknown[] {
  if (!iterator.items) {
    const items: unknown[] = [];
    const source = iterator as unknown as Iterator<unknown>;
    for (let step = source.next(); !step.done; step = source.next()) {
      iterator[items.length] = step.value;
      items.push(step.value);
    }
    let taken = 0;
    iterator.items = items;
    iterator.next = function () {
      taken++;
      return { value: items[taken - 1], done: taken > items.length };
    };
  }
  return iterator.items as unknown[];
}

/**
 * Gives the class of iterators that pose as lists, and run to their end when first read as one.
 * Without `Symbol`, what compilers make of spread, destructuring and `for...of` takes only lists.
 */
function createClass(): new (next: unknown) => Properties {
  const ListLike = function (this: Properties, next: unknown): void {
    this.next = next;
    if (!("length" in this)) (this as Properties).length = itemsOf(this).length;
  };
  const prototype = {
    // Babel's and SWC's helpers copy what calls itself so, with no need of `Array.from`.
    constructor: { name: "Arguments" },
    slice: function (start: number) {
      return itemsOf(this).slice(start);
    }
  };
  ListLike.prototype = prototype;
  function forward(key: number | "length"): void {
    Object.defineProperty(prototype, key, {
      get: function () {
        return itemsOf(this as Properties)[key];
      },
      // Without a setter, `itemsOf` would throw in strict code when it stores these items.
      set: function () {}
    });
  }
  try {
    for (let index = 0; index < EARLY_ITEMS; index++) forward(index);
    forward("length");
  } catch (_noAccessors) {
    // In ES3 the items are taken at once.
  }
  return ListLike as never;
}

export default /*#__PURE__*/ createClass();
