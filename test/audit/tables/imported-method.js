const importing = (use, chunk) => ({
  "a.js": `import { t as tools } from "./b.js"; ${use}`,
  "b.js": chunk
});

export const excused = [
  importing("tools.at(0);", "const kit = { at(index) {} }; export { kit as t };"),
  importing("toESM(tools()).at(0);", "export var t = wrap((exports) => { exports.at = find; });"),
  "push([[1], [(m) => { m.exports = { at, trim }; }, (m, e, r) => r(0).at(2)]]);",
  'push([0, 1, (c) => { c.s(["at", 0, (x) => x], 7); c.i(7).at(2); }]);'
];

export const named = [
  importing("tools.at(-1);", 'export const t = load(), job = { at: "noon", id: 1 };'),
  importing("tools.at(-1);", "export const t = load(), clock = { at(time) {}, id: 1 };"),
  importing("tools.toSorted();", "export const t = load(); export class List { toSorted() {} }"),
  {
    ...importing("tools.at(-1);", "export const t = load();"),
    "c.js": "export const t = { at() {}, b };"
  },
  "push([[1], [(m) => { m.exports = [{ at: now }]; }, (m, e, r) => r(0).at(2)]]);",
  "push([[1], [(m) => { m.exports = all; }, (m, e) => { e.at = find; }, (m, e, r) => r(0).at(2)]]);"
];
