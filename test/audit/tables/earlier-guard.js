const USE = 'format(x).replaceAll("a", "b");';
const PONYFILL = "guard({ replaceAll: function (a, b) { return run(receiver(this), a, b); } });";
const RUNTIME = 'function receiver(a) { if (a == null) throw TypeError("Called on " + a); }';
const OPEN_CALL = 'log("(?<=a)"); export default (source) => new RegExp(source);';

export const excused = [
  { "a.js": USE, "b.js": PONYFILL, "c.js": RUNTIME },
  `import format from "string-ponyfills/guards/replace-all"; ${USE}`,
  'import guard from "string-ponyfills/guards/reg-exp"; new (guard(RegExp))("(?<=a)");'
];

export const named = [
  `${USE} set({ replaceAll: true });`,
  `${USE} set({ replaceAll: true }); ${RUNTIME}`,
  `${USE} ${PONYFILL}`,
  `x.replaceAll("a", "b"); ${PONYFILL} ${RUNTIME}`,
  { "a.js": `${USE} at.ponyfill(all.ponyfillArray(x)).at(0);`, "b.js": PONYFILL + RUNTIME },
  { "a.js": USE, "b.js": PONYFILL, "c.js": `${RUNTIME} mark({ ponyfill: "ponyfill" });` },
  'new (identity(RegExp))("(?<=a)");',
  `translator()("title", ""); ${OPEN_CALL}`
];
