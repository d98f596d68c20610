import { usesOfHolder } from "../analysis/references.js";
import type { Scope } from "../analysis/scope.js";
import { FOR_OF } from "../catalogue/guard-names.js";
import type { Rules, Wrap } from "../rules/types.js";
import { isOptionalLink } from "../syntax/node.js";
import { directRoleOf, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";

/**
 * for (match of text.matchAll(pattern))
 * becomes
 * for (match of _forOf(_withMatchAll(text).matchAll(pattern)))
 *
 * Without `Symbol`, one iterator cannot serve both a lowered spread and a lazy lowered loop.
 */
export function planLoop(
  member: Path,
  scopeAt: (path: Path) => Scope,
  rules: Rules
): Wrap | undefined {
  const { is, parent: call } = directRoleOf(member);
  if (!rules.mayLackSymbol || is !== "callee" || isOptionalLink(call.node)) return undefined;
  const uses = isLoopedOver(call) ? [call] : usesOfHolder(call, scopeAt);
  if (uses.length === 0 || !uses.every(isLoopedOver)) return undefined;
  const guard = { name: "matchAll", owner: "string" as const, slug: FOR_OF, browsers: [] };
  return { kind: "wrap", target: call, guards: [guard], asView: false };
}

const isLoopedOver = (path: Path): boolean => roleOf(path).is === "looped over";
