const STORE = 'var store = self["__core-js_shared__"];';
const inModule = (install) => `define(function () { ${install}; text.replaceAll("a", "b"); });`;
const INSTALL = 'install({ target: "Array", proto: true }, { find: find })';

export const excused = [
  STORE + inModule(INSTALL),
  { "a.js": inModule("install({ global: true }, { structuredClone: own })"), "b.js": STORE }
];

export const named = [
  'function show(s) { toast({ global: true }, { text: s.replaceAll("a", "b") }); }',
  `${STORE} function show(s) { toast({ global: true }, { text: s.replaceAll("a", "b") }); }`,
  inModule(INSTALL),
  inModule("log(deal.sham)"),
  `${STORE} ${inModule(INSTALL)} name.replaceAll("a", "b");`,
  STORE + `define(function () { ${INSTALL}; a ??= 1; });`
];
