import type { Disjunction, Term } from "./parse.js";

/**
 * The source of a pattern for how any match starts, with which the engine passes over most of a text.
 * It may match too much. It has no loop, so no place costs more than its own length.
 */
export default function startOfMatch(pattern: Disjunction, isUnicode: boolean): string {
  /** An anchor is kept, so that the engine does not search the whole text for a pattern with `^`. */
  function startOfAlternative(terms: Term[]): string {
    let start = "";
    for (let index = 0; index < terms.length; index++) {
      const { token, body, quantifier } = terms[index];
      const { kind } = token;
      if (kind === "backreference") break;
      if (kind === "lookahead" || kind === "lookbehind") continue;
      const isGroup = kind === "capture" || kind === "group";
      // In parentheses, characters that a lookaround kept apart cannot run together, as in `a{(?=)2}`.
      const once = isGroup ? startOfMatch(body, isUnicode) : "(?:" + token.text + ")";
      if (quantifier && !quantifier.min)
        return start + "(?:" + once + "|" + startOfAlternative(terms.slice(index + 1)) + ")";
      start += once;
      // By code points, old V8 can pass over a true match of two characters or more.
      if (isGroup || quantifier || (isUnicode && kind === "character")) break;
    }
    return start;
  }
  return "(?:" + pattern.map(startOfAlternative).join("|") + ")";
}
