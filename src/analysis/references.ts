import { outermost, type Path } from "../syntax/walk.js";
import type { Scope } from "./scope.js";

/** The uses of the variable whose first value is `value`; none if it is no variable's. */
export function usesOfHolder(value: Path, scopeAt: (path: Path) => Scope): Path[] {
  const { key, parent } = outermost(value);
  const declarator = parent?.node;
  if (key !== "init" || declarator?.type !== "VariableDeclarator") return [];
  const { id } = declarator;
  if (id.type !== "Identifier") return [];
  const scope = scopeAt(value).lookUp(id.name)?.scope;
  return scope?.usesOf(id.name, (path) => path.node !== id) ?? [];
}
