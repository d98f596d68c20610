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
  for (let dollar = template.indexOf("$"); dollar >= 0; dollar = template.indexOf("$", from)) {
    const kind = template.charAt(dollar + 1);
    result += template.slice(from, dollar);
    if (kind === "$") result += "$";
    else if (kind === "&") result += matched;
    else if (kind === "`") result += string.slice(0, position);
    else if (kind === "'") result += string.slice(position + matched.length);
    else result += "$" + kind;
    from = dollar + 2;
  }
  return result + template.slice(from);
}
