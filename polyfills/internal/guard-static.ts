import identity from "./identity.js";
import type { Guard, Methods, Properties } from "./types.js";

/** Chooses, once, the guard for a method of `String` itself. */
export default function guardStatic(name: string, ponyfills: Methods): Guard {
  return (String as unknown as Properties)[name]
    ? identity
    : function <Value>(value: Value): Value {
        return value === String && !(value as Properties)[name] ? (ponyfills as Value) : value;
      };
}
