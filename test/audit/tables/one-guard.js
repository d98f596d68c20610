export const excused = [
  { "a.js": "guard.ponyfill(label).at(0);", "b.js": "guard.ponyfill(all.ponyfillArray(x)).at(0);" }
];

export const named = [
  "guard.ponyfill(label).at(0);",
  { "a.js": "label.at(0);", "b.js": "guard.ponyfill(all.ponyfillArray(x)).at(0);" }
];
