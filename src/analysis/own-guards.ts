// How this package's guards appear in code that it has rewritten before.
import type { Resolved } from "./value.js";

/** The function that holds a file's inline helpers. */
export const INLINE_RUNTIME = /^(mock)?_stringPonyfills/;

/** `_at.ponyfill(x)` is `x`, with a note of the guard's mark. */
export const throughGuard = ({ values, isCertain }: Resolved, mark: string): Resolved => ({
  values: values.map((value) => ({ ...value, guards: [...(value.guards ?? []), mark] })),
  isCertain
});
