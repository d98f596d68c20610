/** A new array of this length, filled in order. A length that no array can have throws at once. */
export default function readAll(length: number, itemAt: (index: number) => unknown): unknown[] {
  const items = new Array<unknown>(length);
  for (let index = 0; index < length; index++) items[index] = itemAt(index);
  return items;
}
