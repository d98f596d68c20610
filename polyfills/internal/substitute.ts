/**
 * https://tc39.es/ecma262/#sec-getsubstitution for a match without captures, where `$1` and
 * `$<name>` stay as written. It runs no regular expression, which would overwrite `RegExp.$1`.
 */
export default function substitute(
  matched: string,
  string: string,
  position: number,
  template: string
): string {
  let result = "";
  let from = 0;
  let dollar;
  while ((dollar = template.indexOf("$", from)) >= 0) {
    const kind = template.charAt(dollar + 1);
    result +=
      template.slice(from, dollar) +
      (kind === "$"
        ? kind
        : kind === "&"
          ? matched
          : kind === "`"
            ? string.slice(0, position)
            : kind === "'"
              ? string.slice(position + matched.length)
              : "$" + kind);
    from = dollar + 2;
  }
  return result + template.slice(from);
}
