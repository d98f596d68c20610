// The rules for `{ name } = source`.
import type { Analysis } from "../analysis/analyze-file.js";
import { sourceOfDestructuring } from "../analysis/destructuring.js";
import type { Rules } from "../config/rules.js";
import { isProperty, isUnary, nameOf, type Node, type ObjectNode } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import { doubtIfInstalled, needOf, type Verdict, verdictFor } from "./verdict.js";

export interface DestructuringVerdict {
  /** What the destructuring, or the one that it is nested in, is given. */
  source: Path;
  properties: (Verdict & { key: Node })[];
}

function doubtOfShape(isNested: boolean, leaks: boolean): string | undefined {
  if (isNested) return DOUBTS.nested;
  return leaks ? DOUBTS.value : undefined;
}

export function judgeDestructuring(
  destructuring: Path<ObjectNode>,
  rules: Rules,
  file: Analysis
): DestructuringVerdict | undefined {
  const named = destructuring.node.properties.filter(isProperty).flatMap((property) => {
    const candidates = rules.guards.get(nameOf(property) ?? "");
    return candidates ? { key: property.key, candidates } : [];
  });
  const taken = named.length > 0 ? sourceOfDestructuring(destructuring, file) : undefined;
  if (!taken) return undefined;
  const { source, given, isNested } = taken;
  const holder = source.parent as Path;
  const needs = named.flatMap(({ key, candidates }) => {
    const { owner, guards } = needOf(given, candidates);
    return owner ? { key, owner, guards } : [];
  });
  // One guard goes around the source for all of them, so a doubt of one is a doubt of all.
  const leaks = holder.node.type === "AssignmentExpression" && isValueUsed(holder);
  const doubt =
    doubtOfShape(isNested, leaks) ??
    needs
      .map(({ owner, guards }) => doubtIfInstalled(owner, guards[0].name, true, file))
      .find(Boolean);
  return {
    source,
    properties: needs.map((need) => ({ key: need.key, ...verdictFor(need, doubt) }))
  };
}

function isValueUsed(expression: Path): boolean {
  const role = roleOf(expression);
  if (role.is === "in sequence") return role.isLast && isValueUsed(role.parent);
  return role.is !== "discarded" && !isUnary(role.parent.node, "void");
}
