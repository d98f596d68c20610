import { DESTRUCTURED, EXTENSION } from "../../catalogue/guard-names.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { helper } from "../../plan/prelude/print-calls.js";
import type { GuardCall } from "../../plan/rewrite.js";
import { quote } from "../../util/quote.js";

/** The text before and after an expression. */
export type Around = [before: string, after: string];

/** The user's function, and its name as a key, which follows the call through a mangler. */
const extensionOf = (name: string, { extensions }: Prelude): string =>
  `${extensions.get(name)}, { ${name}: 0 }`;

/** `value` becomes `_trim.ponyfill(value)`, or `_extension.ponyfill(value, "fulltrim", …)`. */
export function guardCalls(guards: readonly GuardCall[], prelude: Prelude): Around {
  let [before, after] = ["", ""];
  for (const { name, slug } of guards) {
    before = `${helper(slug, prelude)}(${before}`;
    after += slug === EXTENSION ? `, ${quote(name)}, ${extensionOf(name, prelude)})` : ")";
  }
  return [before, after];
}

/** `source` becomes `_destructured(source, ["trim", _trim.ponyfill])`. */
export function viewCall(guards: readonly GuardCall[], prelude: Prelude): Around {
  const entries = guards.map(({ name, slug }) => {
    const extension = slug === EXTENSION ? `, ${extensionOf(name, prelude)}` : "";
    return `, [${quote(name)}, ${helper(slug, prelude)}${extension}]`;
  });
  return [`${helper(DESTRUCTURED, prelude)}(`, `${entries.join("")})`];
}
