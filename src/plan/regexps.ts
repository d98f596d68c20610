import { REGEXP_MATCH_ALL } from "../catalogue/guard-names.js";
import { EVERY_CALL } from "../catalogue/regexps.js";
import type { RegExpRules } from "../config/regexps.js";
import type { RegExpChange, Finding } from "../rules/site.js";
import { canBeMarkedPure } from "./folds.js";
import type { Rewrite, Bring } from "./rewrite.js";

/** What was free of side effects as written is marked as pure, so that dead code still drops. */
export function planRegExpChange(change: RegExpChange): Rewrite[] {
  if (change.kind === "bring") return [];
  const { target } = change;
  const pure: Rewrite[] = canBeMarkedPure(target) ? [{ kind: "pure", target }] : [];
  switch (change.kind) {
    case "literal":
      return [change, ...pure];
    case "guard":
      return [{ kind: "wrap", target, guards: [{ name: "", slug: change.slug }], asView: false }];
    case "droppable":
      return pure;
  }
}

/** One call for all of a module's texts, and one for what `include` has each call of `RegExp` bring. */
export function planBrings(guarded: Finding[], rules: RegExpRules | undefined): Bring[] {
  const changes = guarded.flatMap((finding) => finding.changes ?? []);
  const needs = changes.flatMap((change) => (change.kind === "bring" ? change.needs : []));
  const properties = uniqueBy(
    needs.flatMap((one) => one.properties),
    ({ written }) => written
  );
  const fallbacks = uniqueBy(
    needs.flatMap((one) => one.fallbacks),
    ({ key }) => key
  );
  const brings: Bring[] =
    needs.length > 0 ? [{ reason: "", needs: { properties, fallbacks } }] : [];
  if (rules?.included && guarded.some(makesPattern))
    brings.push({ reason: EVERY_CALL, needs: { properties: rules.included, fallbacks: [] } });
  return brings;
}

const makesPattern = ({ guards: [{ name, slug }] }: Finding): boolean =>
  name === EVERY_CALL || slug === REGEXP_MATCH_ALL;

const uniqueBy = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values()
];
