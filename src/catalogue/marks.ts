// Rewritten code calls each guard as a member of itself: `_padStart.ponyfill(id).padStart(8)`. Bundlers
// and minifiers rename variables but not members, so a finished build still says what each call is.
import { catalogue } from "./built-ins.js";
import {
  EXTENSION,
  REGEXP_CONSTRUCTOR,
  REGEXP_GLOBAL_RECEIVER,
  REGEXP_LITERAL,
  REGEXP_MATCH_ALL,
  REGEXP_RECEIVER,
  REGEXP_TEXT,
  REHEARSED
} from "./guard-names.js";

export const MARKS = {
  guard: "ponyfill",
  /** `at` and `includes` have a guard for strings and another for arrays, and a site may need both. */
  arrayGuard: "ponyfillArray",
  literal: "ponyfillLiteral",
  text: "ponyfillText",
  constructor: "ponyfillRegExp",
  receiver: "ponyfillPattern",
  matchAll: "ponyfillMatchAll"
};

/** What a report, and `exclude`, call marks that a mangler has renamed. */
export const RENAMED_MARKS = "marks";

/** Each guard of a rehearsal holds this text. */
export const REHEARSAL_MARK = "string-ponyfills-rehearsal";

/** Those of the calls that bring the helper for regular expressions, or look for it. */
export const REGEXP_MARKS = [MARKS.text, MARKS.constructor, MARKS.receiver, MARKS.matchAll];

const MARKS_BY_SLUG = new Map<string, string>([
  ...catalogue.map(
    ({ slug, owner }) => [slug, owner === "Array" ? MARKS.arrayGuard : MARKS.guard] as const
  ),
  [EXTENSION, MARKS.guard],
  [REGEXP_LITERAL, MARKS.literal],
  [REGEXP_TEXT, MARKS.text],
  [REGEXP_CONSTRUCTOR, MARKS.constructor],
  [REGEXP_RECEIVER, MARKS.receiver],
  [REGEXP_GLOBAL_RECEIVER, MARKS.receiver],
  [REGEXP_MATCH_ALL, MARKS.matchAll]
]);

/** For each mark around a receiver, the marks of the guards whose work it does. */
export const RECEIVER_MARKS: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  [MARKS.guard, [MARKS.guard]],
  [MARKS.arrayGuard, [MARKS.arrayGuard]],
  [MARKS.receiver, [MARKS.receiver]],
  [MARKS.matchAll, [MARKS.guard, MARKS.receiver]]
]);

/** Undefined for a helper that is no guard, and that `check` need not know. */
export const markOf = (slug: string): string | undefined =>
  MARKS_BY_SLUG.get(slug.replace(REHEARSED, ""));
