export const options = {
  targets: "safari 13",
  exclude: ["WeakRef in one", "syntax in two"]
};

export const excused = [
  { "node_modules/one/index.js": "new WeakRef(a);" },
  { "node_modules/two/index.js": "a ??= 1;" }
];

export const named = [
  { "node_modules/one/index.js": "structuredClone(a);" },
  { "node_modules/two/index.js": "new WeakRef(a);" },
  { "node_modules/one/node_modules/three/index.js": "new WeakRef(a);" }
];
