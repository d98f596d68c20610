import type { Marked, Properties } from "./types.js";

/**
 * Rewritten code calls a guard as a member of itself. Minifiers keep the names of members, so that
 * name still tells `check` what the call is when the guard's own name is gone.
 */
export default function withMark<Guard extends object, Mark extends string>(
  guard: Guard,
  mark: Mark
): Marked<Guard, Mark> {
  (guard as Properties)[mark] = guard;
  return guard as Marked<Guard, Mark>;
}
