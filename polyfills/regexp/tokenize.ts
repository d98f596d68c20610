/** A piece of a pattern's text, or the number of the group that a back-reference names. */
export type Token = string | number;

/** By group number. The whole match, and a group with no name, have none. */
export type Names = (string | undefined)[];

/** These are one character only under the `u` flag. */
const CODE_POINT = "\\\\[pPu]\\{.*?\\}|\\\\u[dD][89abAB]..\\\\u[dD][c-fC-F]..|";

/** A group's start, a class, a quantifier, an escape or a character. An open class takes all the rest. */
const TOKEN =
  "\\((?:\\?(?:<?[=!]|:|<((?!\\d)(?:[\\w$]|[^\\0-~]|\\\\u)+)>))?|\\[(?:\\\\[^]|[^\\]\\\\])*\\]?|" +
  "(?:[*+?]|\\{\\d+,?\\d*\\})\\??|\\\\(?:[0-3]?[0-7]{1,2}|c[A-Za-z]|x[\\dA-Fa-f]{2}|u[\\dA-Fa-f]{4}|[^c])|[^]";

/** A name may have escapes. */
const decoded = (name: string): string => JSON.parse('"' + name + '"') as string;

/**
 * https://tc39.es/ecma262/#sec-patterns, with the additions of Annex B. Fills the two lists, and gives
 * the pattern in older syntax, with a lookahead for each lookbehind, for the engine to find its errors.
 */
export default function tokenize(
  source: string,
  flags: string,
  tokens: Token[],
  names: Names
): string {
  // Whether an escape is a back-reference depends on the groups of the whole pattern.
  let references = "(?!)";

  const replaceEach = (
    replace: (token: string, reference: string, name: string) => string
  ): string =>
    source.replace(
      RegExp(
        "\\\\(" + references + ")|" + (/u/.test(flags) ? CODE_POINT : "") + TOKEN,
        /u/.test(flags) ? "gu" : "g"
      ),
      replace
    );

  replaceEach(function (token, _, name) {
    if (name && names.indexOf((name = decoded(name))) > 0) throw Error();
    if (name || token === "(") {
      references += "|" + names.length + "(?!\\d)" + (name ? "|k(?:<.*?>)?" : "");
      names.push(name);
    }
    return token;
  });

  return replaceEach(function (token, reference, name) {
    if (reference) {
      const group = +reference || names.indexOf(decoded(reference.slice(2, -1)));
      if (group < 0) throw Error();
      tokens.push(group);
      return "(?:\\" + group + ")";
    }
    const own = name ? "(" : token === "." && /s/.test(flags) ? "[^]" : token;
    // A backslash stands for itself before a `c` that starts no escape.
    tokens.push(own === "\\" ? "\\\\" : own);
    return own.replace(/^\(\?</, "(?");
  });
}
