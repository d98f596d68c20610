export const excused = [
  "// string-ponyfills-ignore\nrows.at(-1);",
  "// string-ponyfills-ignore\nfunction weak(a) { return new WeakRef(a); }",
  "new WeakRef(a);\n// string-ponyfills-ignore-file"
];

export const named = [
  "// string-ponyfills-ignore\nfirst();\nrows.at(-1);",
  'log("// string-ponyfills-ignore-file"); new WeakRef(a);'
];
