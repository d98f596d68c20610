import { closest } from "fastest-levenshtein";
import { StringPonyfillsError } from "./error.js";

export function unknownNameError(
  what: string,
  name: string,
  known: readonly string[]
): StringPonyfillsError {
  return new StringPonyfillsError(
    `Unknown ${what} ${JSON.stringify(name)}. Did you mean "${closest(name, known)}"?`
  );
}
