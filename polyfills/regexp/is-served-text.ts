import { IS_REHEARSAL } from "../rehearsal/flag.js";

/**
 * Whether this is a string whose `match` may be given a pattern that the engine refuses. Every engine
 * with the `v` flag takes them all. A test with a pattern would be more exact, but minifiers turn such
 * a test into a literal, or drop it.
 */
export default function isServedText(value: unknown): boolean {
  return (
    (IS_REHEARSAL ? true : !("unicodeSets" in RegExp.prototype)) &&
    (typeof value === "string" || value instanceof String)
  );
}
