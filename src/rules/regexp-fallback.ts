// The same regular expression in older syntax. It rides along for an engine that refuses the written one.
import type RewritePattern from "regexpu-core";
import { SERVED_BY_FALLBACK } from "../catalogue/regexps.js";
import { loadLate } from "../util/load-late.js";
import type { RegExpText } from "./regexp-features.js";

const regexpu = loadLate<typeof RewritePattern>("regexpu-core");

export interface Fallback extends RegExpText {
  /** What it stands in for: "/source/flags". */
  key: string;
}

/** `d`, `g` and `y` do not change what a pattern matches, so a copy that changes them has the same fallback. */
const meaningOf = (flags: string): string =>
  [..."imsuv"].filter((flag) => flags.includes(flag)).join("");

export const fallbackKeyOf = ({ source, flags }: RegExpText): string =>
  `/${source}/${meaningOf(flags)}`;

export const fallbackFor = (written: RegExpText, older: RegExpText): Fallback => ({
  key: fallbackKeyOf(written),
  source: older.source,
  flags: meaningOf(older.flags)
});

const CASE_MODIFIER = /\(\?[ms-]*i[ms-]*:/;
const BACKREFERENCE = /\\[1-9k]/;
/** A word boundary, a property or a complement. Under `u`, ignoring case changes these in ways of their own. */
const FOLDS_AS_A_SET = /\\[bBpPW]|\[\^/;

/** For a modifier of case, regexpu-core spells out the other case of each letter. That is not always enough. */
function hasExactForm({ source, flags }: RegExpText, lacking: string[]): boolean {
  if (!lacking.includes("modifiers") || !CASE_MODIFIER.test(source)) return true;
  return !BACKREFERENCE.test(source) && !(/[uv]/.test(flags) && FOLDS_AS_A_SET.test(source));
}

/** Spells out the `v` flag and modifiers. Undefined if neither is lacking, or if that cannot be exact. */
export function inOlderSyntax(written: RegExpText, lacking: string[]): RegExpText | undefined {
  const isNeeded = lacking.some((name) => SERVED_BY_FALLBACK.includes(name));
  if (!isNeeded || !hasExactForm(written, lacking)) return undefined;
  let { flags } = written;
  try {
    const source = regexpu()(written.source, flags, {
      unicodeSetsFlag: lacking.includes("flag-v") && "transform",
      modifiers: lacking.includes("modifiers") ? "transform" : "parse",
      onNewFlags(newFlags) {
        flags = newFlags;
      }
    });
    return { source, flags };
  } catch {
    return undefined;
  }
}
