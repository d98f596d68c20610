export const excused = [
  'typeof WeakRef === "function" ? new WeakRef(a) : a;',
  'function f(a) { if (typeof WeakRef === "undefined") return a; return new WeakRef(a); }',
  "if (env.hasWeakRef) new WeakRef(a);",
  "if (HAS_NATIVE_WEAK_REF) new WeakRef(a);",
  "if (env.supportsPromiseAny) Promise.any(all);",
  'env.weak = typeof WeakRef === "function"; if (env.weak) new WeakRef(a);',
  "if (typeof WeakRef === 'function') new FinalizationRegistry(f);"
];

export const named = [
  "if (user.isCompany) Promise.any(all);",
  "if (hasAnyItems) Promise.any(all);",
  "if (canRetry) Promise.try(f);",
  "if (hasWeakReference) new WeakRef(a);",
  "if (options.useWeakRef) new WeakRef(a);",
  "state.ready = 1, log(typeof WeakRef); if (state.ready) new WeakRef(a);",
  "if (state.last) state.last = new WeakRef(a);",
  'if (typeof Map === "function") structuredClone(a);',
  'if (typeof WeakRef !== "function") new WeakRef(a);'
];
