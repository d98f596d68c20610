export const excused = ["_.findLast(list, isDone);", "R.flatMap(list, (one) => one.parts);"];

export const named = [
  "list.findLast(isDone);",
  "list.findLast(isDone, this);",
  "function isDone(one) {} list.findLast(isDone, context);",
  "[1].findLast(isDone, context);"
];

export const options = { targets: "safari 11.1" };
