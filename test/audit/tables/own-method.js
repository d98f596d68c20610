export const excused = [
  "var kit = { text: { at(index) {} } }; kit.text.at(0);",
  "var kit = Object.freeze({ at: find }); kit.at(0);",
  "class List { at(index) {} last() { return this.at(-1); } }",
  "class List { at(index) {} } class Stack extends List { top() { return this.at(-1); } }",
  "var list = { at(index) {}, last() { return this.at(-1); } };",
  "List.prototype.at = find; List.prototype.last = function () { return this.at(-1); };",
  "var load = wrap((exports) => { exports.at = find; }), tools = toESM(load()); tools.at(0);",
  "var inner = wrap((e) => { e.at = find; }), load = wrap((e, m) => { m.exports = inner(); }); load().at(0);",
  "var tools = {}; function load() { tools.at = find; return tools; } load().at(0);"
];

export const named = [
  "var node = next(node); node.findLast(f);",
  "var kit = { text: { at(index) {} }, rows: load() }; kit.rows.at(0);",
  'var rows = sort({ at: "noon" }); rows.at(0);',
  "class Clock { at(time) {} } class Stack extends Array { top() { return this.at(-1); } }",
  "Clock.prototype.at = find; Array.prototype.last = function () { return this.at(-1); };",
  "function load() { return list.map((job) => ({ at: job.time })); } load().at(0);",
  "function load() { for (const row of list) row.at = now; return list; } load().at(0);",
  "var tools = wrap((e) => { e.at = find; }), load = wrap((e, m) => { m.exports = all; }); load().at(0);"
];
