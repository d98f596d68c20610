import thisString from "./this-string.js";

/** ToString(RequireObjectCoercible(regexp.flags)), also where the engine has no `flags`. */
export default function flagsOf(value: unknown): string {
  const flags = (value as RegExp).flags as string | undefined;
  if (flags !== undefined || "flags" in RegExp.prototype) return thisString(flags);
  const literal = "" + value;
  return literal.slice(literal.lastIndexOf("/") + 1);
}
