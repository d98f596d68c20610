import thisString from "./this-string.js";

/** ToString(RequireObjectCoercible(regexp.flags)), also where the engine has no `flags`. */
export default function flagsOf(regexp: unknown): string {
  const flags = (regexp as RegExp).flags as string | undefined;
  return flags === undefined && !("flags" in RegExp.prototype)
    ? (String(regexp).split("/").pop() as string)
    : thisString(flags);
}
