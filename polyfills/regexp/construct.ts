import type { Properties } from "../internal/types.js";
import imitate from "./imitate.js";
import { knownLiteral } from "./known-literals.js";

/** https://tc39.es/ecma262/#sec-regexp-pattern-flags. The engine makes every pattern that it can. */
export default function construct(this: unknown, pattern: unknown, flags?: string): RegExp {
  const isNew = this instanceof construct;
  if (pattern && (pattern as Properties).ponyfillConstructor) {
    if (!isNew && flags === undefined) return pattern as RegExp;
    if (flags === undefined) flags = (pattern as RegExp).flags;
    pattern = (pattern as RegExp).source;
  }
  try {
    return isNew ? new RegExp(pattern as string, flags) : RegExp(pattern as string, flags);
  } catch (refusal) {
    const source = pattern === undefined ? "" : String(Object(pattern).source || pattern);
    const letters = flags === undefined ? "" : String(flags);
    const maker = knownLiteral(source, letters) || imitate(source, letters, construct, refusal);
    // As its own, they stay when Babel's helper for named groups gives it another prototype.
    return Object.defineProperties(maker.create(), maker.members);
  }
}
