import imitate from "./imitate.js";

/** https://tc39.es/ecma262/#sec-regexp-pattern-flags. The engine makes every pattern that it can. */
export default function create(this: unknown, pattern: unknown, flags?: string): RegExp {
  let source = pattern as string;
  // One of ours may come from another copy of this function.
  if (pattern instanceof RegExp && pattern.constructor !== RegExp) {
    source = pattern.source;
    if (flags === undefined) flags = pattern.flags;
  }
  try {
    return this instanceof create ? new RegExp(source, flags) : RegExp(source, flags);
  } catch (error) {
    try {
      // Without that symbol, the methods of strings would not ask `exec`.
      if (Symbol.replace && !/[dv]/.test((flags = String(flags || ""))))
        return imitate(
          String((source as unknown as RegExp).source || source),
          flags,
          create,
          Symbol
        );
    } catch (_badPattern) {
      // The engine's own error names the pattern.
    }
    throw error;
  }
}
