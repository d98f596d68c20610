import thisString from "./this-string.js";

/** ToString(RequireObjectCoercible(regexp.flags)), also where the engine has no `flags`. */
export default function flagsOf(value: unknown): string {
  const regexp = value as RegExp;
  const flags = regexp.flags as string | undefined;
  return flags === undefined && !("flags" in RegExp.prototype)
    ? (regexp.global ? "g" : "") +
        (regexp.ignoreCase ? "i" : "") +
        (regexp.multiline ? "m" : "") +
        (regexp.unicode ? "u" : "") +
        (regexp.sticky ? "y" : "")
    : thisString(flags);
}
