/** The one guard that serves all of the user's own methods. */
export const EXTENSION = "extension";

/** What goes around the subject of a loop over `matchAll`. */
export const FOR_OF = "for-of";

export const BOUND_METHOD = "bound-method";
export const DESTRUCTURED = "destructured";
export const IDENTITY = "identity";
export const UNLESS_NULLISH = "unless-nullish";

export const REGEXP_LITERAL = "regexp-literal";
export const REGEXP_TEXT = "regexp-text";
export const REGEXP_CONSTRUCTOR = "regexp-constructor";
export const REGEXP_RECEIVER = "regexp-receiver";
export const REGEXP_GLOBAL_RECEIVER = "regexp-global-receiver";
export const REGEXP_MATCH_ALL = "regexp-match-all";

/** It is in each specifier of those, be that a name or a path. */
export const REGEXP_GUARDS_PATH = "/guards/regexp-";

/** For the receiver of `match`, `matchAll` or `search`, if the targets have that method. */
export const receiverGuardOf = (method: string | undefined): string =>
  method === "matchAll" ? REGEXP_GLOBAL_RECEIVER : REGEXP_RECEIVER;

/**
 * These helpers meet in one module, so a bundle must hold them in one format, whether they are
 * imported or required. Bundlers are given the ES modules.
 */
export const sharesState = (slug: string): boolean => slug.startsWith("regexp-");

/** It ends the slug of a guard's twin, which passes over the engine's own. */
export const REHEARSED = "-rehearsed";

/** "padStart" gives "pad-start". */
export function toSlug(name: string): string {
  return name.replace(/[A-Z]+/g, (capitals) => `-${capitals.toLowerCase()}`);
}

/** "pad-start" gives "withPadStart": a guard's name, which must not be a method's. */
export function guardNameOf(slug: string): string {
  return fromSlug(`with-${slug}`);
}

/** "pad-start" gives "padStart". */
export function fromSlug(slug: string): string {
  return slug.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
