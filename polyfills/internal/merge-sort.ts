/** Stable, which the `sort` of V8 before 7.0 is not. `undefined` goes last, and is never compared. */
export default function mergeSort(
  items: unknown[],
  compare: (one: never, other: never) => unknown
): unknown[] {
  const length = items.length;
  if (length < 2) return items;
  const left = mergeSort(items.slice(0, length >> 1), compare);
  const right = mergeSort(items.slice(length >> 1), compare);
  for (let taken = 0, index = 0; index < length; index++) {
    const one = left[taken];
    const other = right[index - taken];
    const isRightNext =
      taken === left.length ||
      (index - taken < right.length &&
        other !== undefined &&
        (one === undefined || +(compare(one as never, other as never) as number) > 0));
    items[index] = isRightNext ? other : left[taken++];
  }
  return items;
}
