import type { RegExpChange } from "../rules/site.js";
import { canBeMarkedPure } from "./folds.js";
import type { Rewrite } from "./rewrite.js";

/** What was free of side effects as written is marked as pure, so that dead code still drops. */
export function planRegExpChange(change: RegExpChange): Rewrite[] {
  const { target } = change;
  const isPure = canBeMarkedPure(target);
  const pure: Rewrite[] = isPure ? [{ kind: "pure", target }] : [];
  switch (change.kind) {
    case "literal":
      return [change, ...pure];
    case "bring":
      return [{ ...change, isPure }];
    case "guard":
      return [{ kind: "wrap", target, guards: [{ name: "", slug: change.slug }], asView: false }];
    case "droppable":
      return pure;
  }
}
