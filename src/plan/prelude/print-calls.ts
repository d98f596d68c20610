// The text of the calls that name the prelude's helpers, for the sites and for the prelude itself.
import { REGEXP_LITERAL, REGEXP_TEXT } from "../../catalogue/guard-names.js";
import { markOf } from "../../catalogue/marks.js";
import type { Needs } from "../../rules/site.js";
import { quote, escapeCodeUnit } from "../../util/quote.js";
import type { Literal, Bring } from "../rewrite.js";
import type { Prelude, HelperReference } from "./plan-prelude.js";

export function helper(slug: string, { helpers }: Pick<Prelude, "helpers">): string {
  const { local, member } = helpers.get(slug) as HelperReference;
  const whole = member ? `${local}().${member}` : local;
  const mark = markOf(slug);
  return mark ? `${whole}.${mark}` : whole;
}

export const printLiteral = ({ source, flags, needs }: Literal, prelude: Prelude): string =>
  `${helper(REGEXP_LITERAL, prelude)}(${quoteAsWritten(source)}, ${quote(flags)}${printNeeds(needs, prelude)})`;

export const printBring = ({ reason, needs }: Bring, prelude: Prelude): string =>
  `${helper(REGEXP_TEXT, prelude)}(${quote(reason)}${printNeeds(needs, prelude)});`;

/** The last arguments, each with its comma. They are lists, as a mangler would rename an object's keys. */
function printNeeds({ properties, fallbacks }: Needs, prelude: Prelude): string {
  const data = properties.map(
    ({ written, slug }) => `[${quote(written)}, ${helper(slug, prelude)}]`
  );
  const older = fallbacks.map(
    ({ key, source, flags }) =>
      `[${quoteAsWritten(key)}, [${quoteAsWritten(source)}, ${quote(flags)}]]`
  );
  if (prelude.refused)
    return `, [${data.join(", ")}], [${older.join(", ")}], ${quote(prelude.refused)}`;
  if (older.length > 0) return `, [${data.join(", ")}], [${older.join(", ")}]`;
  return data.length > 0 ? `, [${data.join(", ")}]` : "";
}

/**
 * Leaves what is outside ASCII unescaped, as a file in a legacy code page is read byte for byte. Before
 * ES2019, a string could not hold the two line separators.
 */
const quoteAsWritten = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, escapeCodeUnit);
