export const excused = [{ "node_modules/whatwg-fetch/fetch.js": "new WeakRef(a);" }];

export const named = [
  { "node_modules/whatwg-fetch/fetch.js": "a ??= 1;" },
  { "node_modules/fetch-it/index.js": "new WeakRef(a);" }
];
