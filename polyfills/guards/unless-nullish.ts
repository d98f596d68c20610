import identity from "../internal/identity.js";
import type { Guard } from "../internal/types.js";

/** `unlessNullish(a)?.(rest)` is `rest`, but skips it where `a?.` would. */
export default function unlessNullish(value: unknown): Guard | undefined {
  return value === undefined || value === null ? undefined : identity;
}
