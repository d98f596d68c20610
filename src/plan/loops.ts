import { usesOfVariableHolding } from "../analysis/references.js";
import type { Scope } from "../analysis/scope.js";
import { FOR_OF } from "../catalogue/guard-names.js";
import { isOptionalLink } from "../syntax/node.js";
import { directRoleOf, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import type { Wrap } from "./rewrite.js";

/**
 * for (match of text.matchAll(pattern))
 * becomes
 * for (match of _forOf(_matchAll.ponyfill(text).matchAll(pattern)))
 *
 * Without `Symbol`, one iterator cannot serve both a lowered spread and a lazy lowered loop.
 */
export function planLoop(member: Path, scopeAt: (path: Path) => Scope): Wrap | undefined {
  const { is, parent: call } = directRoleOf(member);
  if (is !== "callee" || isOptionalLink(call.node)) return undefined;
  const uses = isLoopedOver(call) ? [call] : usesOfVariableHolding(call, scopeAt);
  if (uses.length === 0 || !uses.every(isLoopedOver)) return undefined;
  const guard = { name: "", slug: FOR_OF };
  return { kind: "wrap", target: call, guards: [guard], asView: false };
}

const isLoopedOver = (path: Path): boolean => roleOf(path).is === "looped over";
