import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import type { Needs } from "../../rules/site.js";
import { escapeCodeUnit, quote } from "../../util/quote.js";
import { helper } from "./calls.js";

/** The arguments that follow a pattern's text, each with its comma. */
export function printNeeds({ properties, fallback }: Needs, prelude: Prelude): string {
  const entries = properties.map(
    ({ written, slug }) => `${quote(written)}: ${helper(slug, prelude)}`
  );
  const table = entries.length > 0 ? `, { ${entries.join(", ")} }` : "";
  if (!fallback) return table;
  const { key, source, flags } = fallback;
  return `${table || ", {}"}, { ${quoteAsWritten(key)}: [${quoteAsWritten(source)}, ${quote(flags)}] }`;
}

/**
 * Leaves what is outside ASCII unescaped, as a file in a legacy code page is read byte for byte. Before
 * ES2019, a string could not hold the two line separators.
 */
export const quoteAsWritten = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, escapeCodeUnit);
