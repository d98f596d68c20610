import { DESTRUCTURED, EXTENSION } from "../../catalogue/guard-names.js";
import { markOf } from "../../catalogue/marks.js";
import type { HelperReference, Prelude } from "../../plan/prelude/plan-prelude.js";
import type { GuardCall } from "../../plan/rewrite.js";
import { quote } from "../../util/quote.js";

/** The text before and after an expression. */
export type Around = [before: string, after: string];

export function helper(slug: string, { helpers }: Prelude): string {
  const { local, member } = helpers.get(slug) as HelperReference;
  const whole = member ? `${local}().${member}` : local;
  const mark = markOf(slug);
  return mark ? `${whole}.${mark}` : whole;
}

/** `value` becomes `_trim.ponyfill(value)`, or `_extension.ponyfill(value, "fulltrim", _fulltrim)`. */
export function guardCalls(guards: readonly GuardCall[], prelude: Prelude): Around {
  let [before, after] = ["", ""];
  for (const { name, slug } of guards) {
    before = `${helper(slug, prelude)}(${before}`;
    after += slug === EXTENSION ? `, ${quote(name)}, ${prelude.extensions.get(name)})` : ")";
  }
  return [before, after];
}

/** `source` becomes `_destructured(source, ["trim", _trim.ponyfill])`. */
export function viewCall(guards: readonly GuardCall[], prelude: Prelude): Around {
  const entries = guards.map(({ name, slug }) => {
    const extension = slug === EXTENSION ? `, ${prelude.extensions.get(name)}` : "";
    return `, [${quote(name)}, ${helper(slug, prelude)}${extension}]`;
  });
  return [`${helper(DESTRUCTURED, prelude)}(`, `${entries.join("")})`];
}
