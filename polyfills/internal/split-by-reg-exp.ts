import nativeRegExp from "../regexp/native-reg-exp.js";

/**
 * https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split%, driven by `replace`: IE 8's
 * `exec` reports a group that took no part as "", while its `replace` passes undefined.
 */
export default function splitByRegExp(string: string, separator: RegExp): unknown[] {
  const flags = "g" + (separator.ignoreCase ? "i" : "") + (separator.multiline ? "m" : "");
  const matcher = nativeRegExp(separator.source, flags);
  if (!string) return matcher.test(string) ? [] : [string];

  const pieces: unknown[] = [];
  let from = 0;
  string.replace(matcher, function (matched: string): string {
    const index = arguments[arguments.length - 2] as number;
    if (index < string.length && index + matched.length > from) {
      pieces.push(string.slice(from, index));
      for (let group = 1; group < arguments.length - 2; group++) pieces.push(arguments[group]);
      from = index + matched.length;
    }
    return "";
  });
  pieces.push(string.slice(from));
  return pieces;
}
