import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import type { Scope } from "./scope.js";

/** The uses of the variable whose first value is `value`; none if it is no variable's. */
export function usesOfVariableHolding(value: Path, scopeAt: (path: Path) => Scope): Path[] {
  const role = roleOf(value);
  if (role.is !== "initializer") return [];
  const { id } = role.parent.node;
  if (id.type !== "Identifier") return [];
  const scope = scopeAt(value).lookUp(id.name)?.scope;
  return scope?.usesOf(id.name, (path) => path.node !== id) ?? [];
}
