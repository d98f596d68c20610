type Compare = (one: never, other: never) => unknown;

/** `undefined` goes last, and is never compared. */
function goesAfter(one: unknown, other: unknown, compare: Compare): boolean {
  if (other === undefined) return false;
  return one === undefined || +(compare(one as never, other as never) as number) > 0;
}

/** Stable, which the `sort` of V8 before 7.0 is not. */
export default function mergeSort(items: unknown[], compare: Compare): unknown[] {
  const length = items.length;
  if (length < 2) return items;
  const left = mergeSort(items.slice(0, length >> 1), compare);
  const right = mergeSort(items.slice(length >> 1), compare);
  for (let fromLeft = 0, index = 0; index < length; index++) {
    const fromRight = index - fromLeft;
    const isRightNext =
      fromLeft === left.length ||
      (fromRight < right.length && goesAfter(left[fromLeft], right[fromRight], compare));
    items[index] = isRightNext ? right[fromRight] : left[fromLeft];
    if (!isRightNext) fromLeft++;
  }
  return items;
}
