import identity from "./identity.js";
import { StandIn } from "./stand-in.js";
import type { Guard, Method, Methods, Properties } from "./types.js";

/** Chooses, once, the guard for a method of `String.prototype`. */
export default function guardMethod(
  name: string,
  ponyfills: Methods,
  isDefective?: (method: Method) => unknown
): Guard {
  const prototype: unknown = String.prototype;
  const found = (prototype as Properties)[name] as Method | undefined;
  StandIn.prototype[name] = ponyfills[name];
  return found && !(isDefective && isDefective(found))
    ? identity
    : function <Value>(value: Value): Value {
        // A subclass's method, or one that the program installs later, is the program's choice.
        return (typeof value === "string" || value === prototype || value instanceof String) &&
          (value as Properties)[name] === found
          ? (new StandIn(value) as Value)
          : value;
      };
}
