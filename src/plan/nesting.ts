import type { Rewrite } from "./rewrite.js";

/** At one node, a wrap goes around what brings a pattern's needs, that around a fold, and a fold around a chain. */
const OUTWARDS: Record<Rewrite["kind"], number> = {
  wrap: 0.5,
  bring: 0.4,
  pure: 0.25,
  shortcut: 0.25,
  chain: 0,
  rename: 0,
  literal: 0
};

/** Greater for a rewrite that lies inside another. */
export function nestingOf({ kind, target }: Rewrite): number {
  return target.depth - OUTWARDS[kind];
}
