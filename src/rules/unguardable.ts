// Calls that no guard can be put on, and that must not be passed over in silence.
import { evidenceOf } from "../analysis/evidence.js";
import type { Scope } from "../analysis/scope.js";
import { useOf } from "../analysis/usage.js";
import {
  identifierName,
  isMember,
  literalText,
  type Member,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import type { Verdict } from "./member-access.js";
import type { Rules } from "./types.js";

const MOST_STEPS = 8;

/** `s[left ? "padStart" : "padEnd"](4)`: a verdict for each name that the key may be. */
export function judgeComputed(
  member: Path<Member>,
  scopeAt: (path: Path) => Scope,
  rules: Rules
): Verdict[] {
  const use = useOf(member);
  if (use !== "call" && use !== "borrow") return [];
  const scope = scopeAt(member);
  const names = new Set(namesIn(member.node.property, scope, MOST_STEPS));
  const named = [...names].flatMap((name) => rules.guards.get(name) ?? []);
  if (named.length === 0) return [];
  const evidence = evidenceOf(member.node.object, scope);
  const owner = evidence === "String" ? "static" : evidence === "array" ? "array" : "string";
  return named.flatMap(({ [owner]: guard }) =>
    guard && evidence !== "other" ? [{ guards: [guard], doubt: DOUBTS.computed }] : []
  );
}

function namesIn(wrapped: Node, scope: Scope, steps: number): string[] {
  const node = unwrap(wrapped);
  const text = literalText(node);
  if (text !== undefined || steps === 0) return text ? [text] : [];
  const inAll = (...nodes: Node[]): string[] =>
    nodes.flatMap((one) => namesIn(one, scope, steps - 1));
  if (node.type === "ConditionalExpression") return inAll(node.consequent, node.alternate);
  if (node.type === "LogicalExpression") return inAll(node.left, node.right);
  const binding = node.type === "Identifier" ? scope.lookUp(node.name) : undefined;
  return binding?.init ? namesIn(binding.init, binding.scope, steps - 1) : [];
}

/** `super.at(0)`, in a class that extends `String` or `Array`. */
export function judgeSuper(member: Path, name: string, rules: Rules): Verdict {
  let owner: Path | undefined = member;
  while (owner && !("superClass" in owner.node)) owner = owner.parent;
  const base = owner && "superClass" in owner.node && owner.node.superClass;
  const baseName = base && (isMember(base) ? nameOf(base) : identifierName(unwrap(base)));
  const { string, array, static: own } = rules.guards.get(name) ?? {};
  const guard = baseName === "String" ? (string ?? own) : baseName === "Array" ? array : undefined;
  return { guards: guard ? [guard] : [], doubt: DOUBTS.super };
}
