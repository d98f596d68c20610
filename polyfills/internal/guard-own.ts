import { IS_REHEARSAL } from "../rehearsal/flag.js";
import identity from "./identity.js";
import type standInFor from "./stand-in-for.js";
import type { Guard, Marked, Methods, Properties } from "./types.js";
import withMark from "./with-mark.js";

/**
 * Chooses, once, the guard for a static method of a constructor and of its subclasses. `find` gives
 * the constructor, which the program may install later, or false. A ponyfill that reads `this` needs `standIn`.
 */
export default function guardOwn(
  name: string,
  ponyfills: Methods,
  find: () => unknown,
  standIn?: typeof standInFor
): Marked<Guard> {
  function guard<Value>(value: Value): Value {
    // Another realm's constructor has the same text.
    const isLacking =
      typeof value === "function" &&
      (IS_REHEARSAL
        ? (value as unknown as Properties)[name] === (present || undefined)
        : !(value as unknown as Properties)[name]) &&
      ({}.isPrototypeOf.call(find(), value) || "" + value === "" + find());
    if (!isLacking) return value;
    return standIn ? standIn(value, name, ponyfills) : (ponyfills as Value);
  }
  const present = find() && (find() as Properties)[name];
  return withMark((IS_REHEARSAL ? false : present) ? identity : guard, { ponyfill: "ponyfill" });
}
