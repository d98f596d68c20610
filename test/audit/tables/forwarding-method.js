export const excused = [
  "var traps = { toSorted(compare) { return raw(this).toSorted(compare); }, b };",
  "class List { toReversed() { return this.items.toReversed(); } }"
];

export const named = [
  "var traps = { sorted(compare) { return raw(this).toSorted(compare); } };",
  "class List { toReversed() { return this.items.toSorted(); } }"
];
