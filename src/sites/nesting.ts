import type { Rewrite } from "./types.js";

/** Greater for a rewrite that lies inside another. A wrap goes around a chain at the same node. */
export function nestingOf({ kind, target }: Rewrite): number {
  return kind === "wrap" ? target.depth - 0.5 : target.depth;
}
