import nativeRegExp from "../regexp/native-reg-exp.js";
import widthAt from "./width-at.js";

/** https://tc39.es/ecma262/#sec-advancestringindex, for an empty match at `index`. */
export default function stepPast(
  matcher: RegExp,
  string: string,
  index: number,
  flags: string
): void {
  if ("$1" in (RegExp as object)) {
    // Counted from `index`, because IE 8 has moved `lastIndex` already.
    const byCodePoint = flags.indexOf("u") >= 0 || flags.indexOf("v") >= 0;
    matcher.lastIndex = index + widthAt(string, index, byCodePoint);
  } else {
    // MuJS counts `lastIndex` in bytes. With no `RegExp.$1` to disturb, the engine can take the step.
    const step = nativeRegExp("[\\s\\S]", flags);
    step.lastIndex = matcher.lastIndex;
    matcher.lastIndex = step.test(string) ? step.lastIndex : matcher.lastIndex + 1;
  }
}
