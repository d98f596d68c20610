// How this package's guards appear in code that it has rewritten before.
import type { Node } from "../syntax/node-types.js";
import { nameOf, literalText } from "../syntax/node.js";
import type { Resolved } from "./value.js";

/** The function that holds a file's inline helpers. */
export const INLINE_RUNTIME = /^(mock)?_stringPonyfills/;

/** The keys of what a marked call brings: `[["L", data]]`, or from an earlier release `{ "L": data }`. */
export function keysOfTable(table: Node | undefined): string[] {
  if (table?.type === "ObjectExpression")
    return table.properties.flatMap((one) => nameOf(one) ?? []);
  const entries = table?.type === "ArrayExpression" ? table.elements : [];
  return entries.flatMap((entry) => {
    const key = entry?.type === "ArrayExpression" && entry.elements[0];
    return (key && literalText(key)) || [];
  });
}

/** `_at.ponyfill(x)` is `x`, with a note of the guard's marks. */
export const throughGuard = (
  { values, isCertain }: Resolved,
  marks: readonly string[]
): Resolved => ({
  values: values.map((value) => ({ ...value, guards: [...(value.guards ?? []), ...marks] })),
  isCertain
});
