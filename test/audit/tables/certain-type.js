export const excused = [
  "var kinds = []; guard.ponyfillArray(kinds).at(1);",
  "guard.ponyfillArray(toConsumableArray(list)).at(-1);"
];

export const named = ["guard.ponyfillArray(list).at(1);", "guard.ponyfill([1]).at(0);"];
