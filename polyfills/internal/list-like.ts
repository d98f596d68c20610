import type { Properties } from "./types.js";

function itemsOf(iterator: Properties): unknown[] {
  let step;
  if (!iterator.items) {
    const items: unknown[] = (iterator.items = []);
    let taken = 0;
    while (!(step = (iterator.next as () => IteratorResult<unknown>)()).done) {
      iterator[items.length] = items[items.length] = step.value;
    }
    iterator.next = () => ({ value: items[taken], done: ++taken > items.length });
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
  const prototype = (ListLike.prototype = {
    // Babel's and SWC's helpers copy what calls itself so, with no need of `Array.from`.
    constructor: { name: "Arguments" },
    slice: function (start: number) {
      return itemsOf(this).slice(start);
    }
  });
  function forward(key: number | "length"): void {
    Object.defineProperty(prototype, key, {
      get: function () {
        return itemsOf(this as Properties)[key];
      },
      set: Object
    });
  }
  try {
    // A destructuring may read its first items before it reads `length`.
    for (let index = 0; index < 16; index++) forward(index);
    forward("length");
  } catch (_noAccessors) {
    // In ES3 the items are taken at once.
  }
  return ListLike as never;
}

export default /*#__PURE__*/ createClass();
