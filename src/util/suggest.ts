import type * as Levenshtein from "fastest-levenshtein";
import { StringPonyfillsError } from "./error.js";
import { loadLate } from "./load-late.js";

const levenshtein = loadLate<typeof Levenshtein>("fastest-levenshtein");

export function unknownNameError(
  what: string,
  name: string,
  known: readonly string[]
): StringPonyfillsError {
  return new StringPonyfillsError(
    `Unknown ${what} ${JSON.stringify(name)}. Did you mean "${levenshtein().closest(name, known)}"?`
  );
}
