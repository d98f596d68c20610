import { evidenceOf } from "./evidence.js";
import { guardForEvident } from "./judge-member.js";
import { nameOf, type Node } from "./node.js";
import type { Scope } from "./scope.js";
import type { Guard, Rules, Wrap } from "./types.js";
import { childPath, outermost, type Path } from "./walk.js";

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
const VALUE_DOUBT = "the assignment's value is used; make the assignment a statement of its own";

/** Applies the rules to `{ name } = source`. */
export function judgePattern(
  pattern: Path,
  scope: Scope,
  rules: Rules
): PatternVerdict | undefined {
  const holder = pattern.parent as Path;
  const sourceKey = SOURCE_KEYS[holder.node.type];
  const source = sourceKey ? childPath(holder, sourceKey) : undefined;
  const evidence = source?.node ? evidenceOf(source.node, scope) : undefined;
  if (!source || !evidence) return undefined;

  const properties = pattern.node.properties.flatMap((property) => {
    const name = property.type === "RestElement" ? undefined : nameOf(property);
    const guard = name === undefined ? undefined : guardForEvident(name, evidence, rules);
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
    doubt: leaks ? VALUE_DOUBT : undefined
  };
}

function isValueUsed(expression: Path): boolean {
  const { parent, key, index } = outermost(expression);
  const { type, expressions, operator } = (parent as Path).node;
  if (type === "SequenceExpression") {
    return index === expressions.length - 1 && isValueUsed(parent as Path);
  }
  if (type === "ForStatement") return key === "test";
  return type !== "ExpressionStatement" && operator !== "void";
}
