import flagsOf from "./flags-of.js";
import isRegExp from "./is-reg-exp.js";

/** Whether `value` is a regular expression; throws if it is one without the `g` flag. */
export default function requireGlobal(value: unknown): unknown {
  const isPattern = isRegExp(value);
  if (isPattern && flagsOf(value).indexOf("g") < 0) throw TypeError("RegExp needs the g flag");
  return isPattern;
}
