import { IS_REHEARSAL } from "../rehearsal/flag.js";
import identity from "./identity.js";
import { StandIn } from "./stand-in.js";
import type { Guard, Marked, Method, Methods, Properties } from "./types.js";
import withMark from "./with-mark.js";

/**
 * Chooses, once, the guard for a method of `String.prototype`. `read` gets that method from an
 * object: old engines cache a read by name, and are slow at `object[name]`.
 */
export default function guardMethod(
  name: string,
  ponyfills: Methods,
  read: (owner: Properties) => unknown,
  isDefective?: (method: Method) => unknown
): Marked<Guard> {
  // webpack's minifier folds no string method in a bundle that keeps `String.prototype` in a variable.
  const prototype = "".constructor.prototype as Properties;
  const found = read(prototype) as Method | undefined;
  StandIn.prototype[name] = ponyfills[name];

  function guard<Value>(value: Value): Value {
    const owner = typeof value === "string" ? prototype : (value as Properties);
    // A subclass's method, or one that the program installs later, is the program's choice.
    return (owner === prototype || owner instanceof String) && read(owner) === found
      ? (new StandIn(value) as Value)
      : value;
  }
  const isSound = IS_REHEARSAL ? false : found && !(isDefective && isDefective(found));
  return withMark(isSound ? identity : guard, { ponyfill: "ponyfill" });
}
