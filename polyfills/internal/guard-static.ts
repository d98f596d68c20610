import identity from "./identity.js";
import type { Guard, Methods, Properties } from "./types.js";

/** Chooses, once, the guard for the method of `String` itself that `read` gets. */
export default function guardStatic(
  ponyfills: Methods,
  read: (owner: Properties) => unknown
): Guard {
  return read(String as unknown as Properties)
    ? identity
    : function <Value>(value: Value): Value {
        return value === String && !read(value as Properties) ? (ponyfills as Value) : value;
      };
}
