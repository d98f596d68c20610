import identity from "./identity.js";
import type { Guard, Methods, Properties } from "./types.js";

/** Chooses, once, the guard for the method of `String` itself that `read` gets. */
export default function guardStatic(
  ponyfills: Methods,
  read: (owner: Properties) => unknown
): Guard;
export default function guardStatic(ponyfills: Methods): Guard {
  // From `arguments` for the reason that guardMethod gives.
  const read = arguments[1] as (owner: Properties) => unknown;
  return read(String as unknown as Properties)
    ? identity
    : function <Value>(value: Value): Value {
        // `String`, or a class that extends it.

        return value && (value as Properties).fromCharCode && !read(value as Properties)
          ? (ponyfills as Value)
          : value;
      };
}
