import { IS_REHEARSAL } from "../rehearsal/flag.js";
import type { Marked, Properties } from "./types.js";

/**
 * Rewritten code calls a guard as a member of itself. Minifiers keep the names of members, so that
 * name still tells `check` what the call is when the guard's own name is gone.
 *
 * The mark is a key, which a mangler of properties renames together with the calls. Its value is the
 * same name as a string, by which `check` sees that this has happened.
 */
export default function withMark<Guard extends object, Mark extends string>(
  guard: Guard,
  mark: Record<Mark, string>
): Marked<Guard, Mark> {
  for (const key in mark) (guard as Properties)[key] = guard;
  // By this text `check` knows a build that must not ship.
  if (IS_REHEARSAL) (guard as Properties).rehearsal = "string-ponyfills-rehearsal";
  return guard as Marked<Guard, Mark>;
}
