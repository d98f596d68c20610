// Rewritten code calls each guard as a member of itself: `_padStart.ponyfill(id).padStart(8)`. Bundlers
// and minifiers rename variables but not members, so a finished build still says what each call is.
import { catalogue } from "./built-ins.js";
import { EXTENSION, REGEXP_CONSTRUCTOR, REGEXP_LITERAL, REGEXP_TEXT } from "./guard-names.js";
import { ARGUMENT_GUARDS } from "./regexps.js";

export const MARKS = {
  guard: "ponyfill",
  /** `at` and `includes` have a guard for strings and another for arrays, and a site may need both. */
  arrayGuard: "ponyfillArray",
  literal: "ponyfillLiteral",
  text: "ponyfillText",
  constructor: "ponyfillRegExp",
  argument: "ponyfillArgument"
};

const MARKS_BY_SLUG = new Map<string, string>([
  ...catalogue.map(
    ({ slug, owner }) => [slug, owner === "Array" ? MARKS.arrayGuard : MARKS.guard] as const
  ),
  ...[...ARGUMENT_GUARDS.values()].map((slug) => [slug, MARKS.argument] as const),
  [EXTENSION, MARKS.guard],
  [REGEXP_LITERAL, MARKS.literal],
  [REGEXP_TEXT, MARKS.text],
  [REGEXP_CONSTRUCTOR, MARKS.constructor]
]);

/** Undefined for a helper that is no guard, and that `check` need not know. */
export const markOf = (slug: string): string | undefined => MARKS_BY_SLUG.get(slug);
