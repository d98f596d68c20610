interface Cache<Key, Result> {
  has(key: Key): boolean;
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

/** Works a value out once for each key. A `WeakMap` as the cache lets the keys go. */
export function memoize<Key, Result>(
  compute: (key: Key) => Result,
  cache: Cache<Key, NoInfer<Result>> = new Map()
): (key: Key) => Result {
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key) as Result;
  };
}
