import thisString from "./this-string.js";

/** ToString(RequireObjectCoercible(regexp.flags)), also where the engine has no `flags`. */
export default function flagsOf(value: unknown): string {
  let flags = (value as RegExp).flags as string | undefined;
  if (flags === undefined && !("flags" in RegExp.prototype))
    flags = (flags = "" + value).slice(flags.lastIndexOf("/") + 1);
  return thisString(flags);
}
