const TEXT = 'export const source = "(?<=a)b";';
const BRING = 'helper.ponyfillText("");';
const GUARDED_CALL = "export default (text) => new (guard.ponyfillRegExp(RegExp))(text);";

export const excused = [TEXT, { "a.js": BRING + TEXT, "b.js": GUARDED_CALL }];

export const named = [
  { "a.js": TEXT, "b.js": GUARDED_CALL },
  { "a.js": TEXT, "b.js": "export default (text) => new RegExp(text);" }
];
