import type { Disjunction, Term } from "./parse.js";

/** The source of a pattern for the first character of any match. It may match too much. */
export default function firstCharacters(alternatives: Disjunction): string {
  return alternatives.map(firstOfAlternative).join("|");
}

function firstOfAlternative(terms: Term[]): string {
  const ANYTHING = "";
  for (const { token, body, quantifier } of terms) {
    const { kind } = token;
    if (kind === "backreference" || (quantifier && !quantifier.min)) return ANYTHING;
    if (kind === "character") return token.text;
    if (kind === "capture" || kind === "group") return firstCharacters(body);
  }
  return ANYTHING;
}
