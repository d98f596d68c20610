import nativeRegExp from "./native-reg-exp.js";

/** In old V8, a sticky pattern that must end with `$` matches from anywhere. A choice that always fails stops that. */
export default function stickyRegExp(source: string, otherFlags: string): RegExp {
  return nativeRegExp(source + "|[]", otherFlags + "y");
}
