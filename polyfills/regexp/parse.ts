// Nests the tokens of a pattern whose brackets the engine has found to match.
import type { Quantifier, Token } from "./tokens.js";

/** https://tc39.es/ecma262/#prod-Term */
export interface Term {
  token: Token;
  /** What a group holds. Empty for any other token. */
  body: Disjunction;
  /** The numbers of the capturing groups that it is or holds. */
  groups: number[];
  quantifier?: Quantifier;
}

/** Each alternative is a list of terms. */
export type Disjunction = Term[][];

export default function parse(tokens: Token[]): Disjunction {
  const groupsSoFar: number[] = [];
  let index = 0;

  function readTerm(token: Token): Term {
    const groupsBefore = groupsSoFar.length;
    if (token.kind === "capture") groupsSoFar.push(token.group);
    const body = token.text[0] === "(" ? readDisjunction() : [];
    const term: Term = { token, body, groups: groupsSoFar.slice(groupsBefore) };
    const next = tokens[index];
    if (next && next.kind === "quantifier") {
      if (token.kind === "lookbehind") throw SyntaxError();
      term.quantifier = next;
      index++;
    }
    return term;
  }

  function readDisjunction(): Disjunction {
    const alternatives: Disjunction = [[]];
    for (;;) {
      const token = tokens[index];
      index++;
      if (!token || token.kind === "close") return alternatives;
      if (token.kind === "or") alternatives.push([]);
      else alternatives[alternatives.length - 1].push(readTerm(token));
    }
  }

  return readDisjunction();
}
