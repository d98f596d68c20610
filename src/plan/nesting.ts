import type { Rewrite } from "./rewrite.js";

/** At one node, a wrap goes around a fold, and a fold around a chain. */
const OUTWARDS: Record<Rewrite["kind"], number> = {
  wrap: 0.5,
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
