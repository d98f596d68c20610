const GUARDED = "(t = at.ponyfill(all.ponyfillArray(x))) == null";

export const excused = [`var t; run(${GUARDED} || (t = t.at(0)) == null ? void 0 : t.id);`];

export const named = [`var t; run(${GUARDED} || (t = t.id) == null ? void 0 : t.at(0));`];
