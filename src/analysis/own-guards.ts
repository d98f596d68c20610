// How this package's guards appear in code that it has rewritten before.
import { slugOfGuard } from "../catalogue/guard-names.js";
import { identifierName, isCall, type Member, nameOf } from "../syntax/node.js";
import { type Resolved, soleValue } from "./value.js";

/** The function that holds a file's inline helpers. */
export const INLINE_RUNTIME = /^(mock)?_stringPonyfills/;

const GUARD_PATH =
  /(?:(?:^|\/)string-ponyfills|\/dist\/(?:esm|cjs)\/polyfills)\/guards\/([\w-]+)(?:\.js)?$/;

/** The slug of the guard that an import names. */
export const guardInPath = (specifier: string): string | undefined =>
  GUARD_PATH.exec(specifier)?.[1];

/** The slug of the guard in `_stringPonyfills_1a2b().withAt`. */
export function guardInRuntime(member: Member): string | undefined {
  const { object } = member;
  const isInline = isCall(object) && INLINE_RUNTIME.test(identifierName(object.callee) ?? "");
  return isInline ? slugOfGuard(nameOf(member) ?? "") : undefined;
}

/** The slug of the guard that this is. */
export function guardIn(resolved: Resolved): string | undefined {
  const value = soleValue(resolved);
  return value?.type === "guard" ? value.name : undefined;
}

/** `_at.ponyfill(x)` is `x`, with a note of the guard. */
export const throughGuard = ({ values, isCertain }: Resolved, slug: string): Resolved => ({
  values: values.map((value) => ({ ...value, guards: [...(value.guards ?? []), slug] })),
  isCertain
});
