import { evidenceOf, guessOf } from "../analysis/evidence.js";
import type { Scope } from "../analysis/scope.js";
import { isProperty, isUnary, nameOf, type Node, type ObjectNode } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { childPath, type Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import { doubtIfInstalled, guardForEvident } from "./member-access.js";
import type { FileContext, Guard, Wrap } from "./types.js";

export interface PatternVerdict {
  wrap: Wrap;
  properties: { key: Node; guard: Guard }[];
  doubt?: string;
}

const SOURCE_KEYS: Record<string, string | undefined> = {
  VariableDeclarator: "init",
  AssignmentExpression: "right",
  AssignmentPattern: "right"
};

/** Applies the rules to `{ name } = source`. */
export function judgePattern(
  pattern: Path<ObjectNode>,
  scope: Scope,
  file: FileContext
): PatternVerdict | undefined {
  const holder = pattern.parent as Path;
  const sourceKey = SOURCE_KEYS[holder.node.type];
  const source = sourceKey ? childPath(holder, sourceKey) : undefined;
  const evidence = source?.node && (evidenceOf(source.node, scope) ?? guessOf(source.node, scope));
  if (!source || !evidence) return undefined;

  const properties = pattern.node.properties.filter(isProperty).flatMap((property) => {
    const name = nameOf(property);
    const guard = name === undefined ? undefined : guardForEvident(name, evidence, file.rules);
    return guard ? [{ key: property.key, guard }] : [];
  });
  if (properties.length === 0) return undefined;

  // A stand-in has only its one method, so a pattern that reads more needs a view.
  const asView = pattern.node.properties.length > 1;
  const guards = [...new Set(properties.map(({ guard }) => guard))];
  const leaks = holder.node.type === "AssignmentExpression" && isValueUsed(holder);
  return {
    wrap: { kind: "wrap", target: source, guards, asView },
    properties,
    doubt: leaks ? DOUBTS.value : guards.map((guard) => doubtIfInstalled(guard, file)).find(Boolean)
  };
}

function isValueUsed(expression: Path): boolean {
  const role = roleOf(expression);
  if (role.is === "in sequence") return role.isLast && isValueUsed(role.parent);
  return role.is !== "discarded" && !isUnary(role.parent.node, "void");
}
