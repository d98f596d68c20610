import type { Disjunction, Term } from "./parse.js";

/** The source of a pattern for the start of any match, up to its first character. It may match too much. */
export default function firstCharacters(alternatives: Disjunction): string {
  return "(?:" + alternatives.map(firstOfAlternative).join("|") + ")";
}

/** An anchor is kept, so that the engine does not search the whole text for a pattern with `^`. */
function firstOfAlternative(terms: Term[]): string {
  let anchors = "";
  for (const { token, body, quantifier } of terms) {
    const { kind } = token;
    if (kind === "backreference" || (quantifier && !quantifier.min)) break;
    if (kind === "assertion") anchors += token.text;
    if (kind === "character") return anchors + token.text;
    if (kind === "capture" || kind === "group") return anchors + firstCharacters(body);
  }
  return anchors;
}
