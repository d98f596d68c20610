import identity from "./identity.js";
import { StandIn } from "./stand-in.js";
import type { Guard, Method, Methods, Properties } from "./types.js";

type Probe = (method: Method) => unknown;

/** Chooses, once, the guard for a method of `String.prototype`. */
export default function guardMethod(name: string, ponyfills: Methods, isDefective?: Probe): Guard;
export default function guardMethod(name: string, ponyfills: Methods): Guard {
  // No minifier inlines a function that reads `arguments`, so `check` can always tell its calls.
  const isDefective = arguments[2] as Probe | undefined;
  // webpack's minifier folds no string method in a bundle that keeps `String.prototype` in a variable.
  const prototype = "".constructor.prototype as Properties;
  const found = prototype[name] as Method | undefined;
  StandIn.prototype[name] = ponyfills[name];
  return found && !(isDefective && isDefective(found))
    ? identity
    : function <Value>(value: Value): Value {
        const owner = typeof value === "string" ? prototype : (value as Properties);
        // A subclass's method, or one that the program installs later, is the program's choice.
        return (owner === prototype || owner instanceof String) && owner[name] === found
          ? (new StandIn(value) as Value)
          : value;
      };
}
