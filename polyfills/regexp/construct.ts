import type { Properties } from "../internal/types.js";
import { IS_REHEARSAL } from "../rehearsal/flag.js";
import { refuseConstruction } from "../rehearsal/lacking-syntax.js";
import type { Table } from "./brought.js";
import imitate, { type Maker } from "./imitate.js";
import { knownLiteral } from "./known-literals.js";
import nativeRegExp from "./native-reg-exp.js";

/** As an engine does, this keeps some patterns compiled, for a program that makes one again and again. */
const MOST_RECENT = 64;
let recent: Table<Maker> = {};

function recentMaker(source: string, flags: string, refusal: unknown): Maker {
  const key = JSON.stringify([source, flags]);
  const maker = recent[key] || imitate(source, flags, construct, refusal);
  if (!recent[key] && Object.keys(recent).length === MOST_RECENT) recent = {};
  recent[key] = maker;
  return maker;
}

/** https://tc39.es/ecma262/#sec-regexp-pattern-flags. The engine makes every pattern that it can. */
export default function construct(this: unknown, pattern: unknown, flags?: string): RegExp {
  const isNew = this instanceof construct;
  if (pattern && (pattern as Properties).ponyfillConstructor) {
    if (!isNew && flags === undefined) return pattern as RegExp;
    if (flags === undefined) flags = (pattern as RegExp).flags;
    pattern = (pattern as RegExp).source;
  }
  try {
    if (IS_REHEARSAL) refuseConstruction(pattern, flags);
    if (!isNew) return nativeRegExp(pattern as string, flags);
    // So written that a later rewrite of a bundle does not take it for one of the program's calls.
    return new (/a/.constructor as RegExpConstructor)(pattern as string, flags);
  } catch (refusal) {
    if (!(refusal instanceof SyntaxError)) throw refusal;
    const source = pattern === undefined ? "" : String(Object(pattern).source || pattern);
    const letters = flags === undefined ? "" : String(flags);
    const maker = knownLiteral(source, letters) || recentMaker(source, letters, refusal);
    // As its own, they stay when Babel's helper for named groups gives it another prototype.
    return Object.defineProperties(maker.create(), maker.members);
  }
}
