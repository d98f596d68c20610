// https://tc39.es/ecma262/#sec-patterns, with the additions of Annex B. The engine finds most errors
// later. No regular expression may match here, as that would overwrite the program's `RegExp.$1`.
import { isLead, isTrail } from "../internal/surrogates.js";
import widthAt from "../internal/width-at.js";
import type { GroupNames, Token } from "./tokens.js";

const OCTAL_DIGITS = "01234567";
const DIGITS = OCTAL_DIGITS + "89";
const HEX_DIGITS = DIGITS + "abcdefABCDEF";
/** The digits of `\u0061`, and of `\377`, which is the highest octal escape. */
const UNIT_DIGITS = 4;
const MOST_OCTAL_DIGITS = 3;

/** Whether an escape is a backreference depends on all the groups, so a first reading gives `names`. */
export default function tokenize(source: string, isUnicode: boolean, names: GroupNames): Token[] {
  const hasNames = names.some(Boolean);
  const tokens: Token[] = [];
  let start = 0;
  let index = 0;
  let groups = 0;

  const tokenText = (): string => source.slice(start, index);

  function take(text: string): boolean {
    const isThere = source.slice(index, index + text.length) === text;
    if (isThere) index += text.length;
    return isThere;
  }

  function takeRun(allowed: string, most: number): string {
    const from = index;
    while (index - from < most && source[index] && allowed.indexOf(source[index]) >= 0) index++;
    return source.slice(from, index);
  }

  function takeThrough(closer: string): string {
    const from = index;
    index = source.indexOf(closer, from) + 1;
    if (!index) throw SyntaxError();
    return source.slice(from, index - 1);
  }

  /** NaN, with nothing taken, unless the letter is followed by that many digits. */
  function takeHexEscape(letter: string, length: number): number {
    const from = index;
    const digits = take(letter) ? takeRun(HEX_DIGITS, length) : "";
    if (digits.length === length) return parseInt(digits, 16);
    index = from;
    return NaN;
  }

  function takeGroupName(): string {
    // JSON decodes the escapes of a name.
    const name = JSON.parse('"' + takeThrough(">") + '"') as string;
    if (/^$|^\d|[^\w$\x80-\uffff]/.test(name)) throw SyntaxError();
    return name;
  }

  function readGroupStart(): Token {
    const isBehind = source[index + 1] === "<";
    const isNegative = take("?!") || take("?<!");
    if (isNegative || take("?=") || take("?<="))
      return { kind: isBehind ? "lookbehind" : "lookahead", isNegative, text: tokenText() };
    const name = take("?<") ? takeGroupName() : undefined;
    if (name || !take("?")) {
      groups++;
      return { kind: "capture", group: groups, name, text: tokenText() };
    }
    takeThrough(":");
    return { kind: "group", text: tokenText() };
  }

  function quantifier(min: number, max: number): Token {
    return { kind: "quantifier", min, max, isGreedy: !take("?"), text: tokenText() };
  }

  function readBraces(): Token {
    const min = takeRun(DIGITS, Infinity);
    const max = take(",") ? takeRun(DIGITS, Infinity) || Infinity : min;
    if (min && take("}")) return quantifier(+min, +max);
    index = start + 1;
    return { kind: "character", text: "{" };
  }

  function skipClass(): void {
    while (!take("]")) {
      if (index >= source.length || (hasNames && take("\\k"))) throw SyntaxError();
      take("\\");
      index++;
    }
  }

  /** https://tc39.es/ecma262/#prod-CharacterEscape, and the escapes of classes such as `\d`. */
  function skipCharacterEscape(): void {
    if (isUnicode && (take("u{") || take("p{") || take("P{"))) takeThrough("}");
    else if (!takeRun(OCTAL_DIGITS, source[index] < "4" ? MOST_OCTAL_DIGITS : 2)) {
      const unit = takeHexEscape("u", UNIT_DIGITS);
      const end = index;
      const isPair = isUnicode && isLead(unit) && isTrail(takeHexEscape("\\u", UNIT_DIGITS));
      if (!isPair) index = end;
      if (isNaN(unit) && isNaN(takeHexEscape("x", 2))) index++;
    }
  }

  /** Without `u`, a backslash stands for itself before a `c` that no letter follows. */
  function readControlEscape(): Token {
    const letter = source.charAt(index + 1);
    const isLetter = (letter >= "a" && letter <= "z") || (letter >= "A" && letter <= "Z");
    if (!isLetter && !isUnicode) return { kind: "character", text: "\\\\" };
    index += 2;
    return { kind: "character", text: tokenText() };
  }

  function readEscape(): Token {
    if (take("b") || take("B")) return { kind: "assertion", text: tokenText() };
    if (source[index] === "c") return readControlEscape();
    if (hasNames && take("k")) {
      const named = take("<") ? names.indexOf(takeGroupName()) : -1;
      if (named < 0) throw SyntaxError();
      return { kind: "backreference", group: named, text: tokenText() };
    }
    const group = source[index] === "0" ? 0 : +takeRun(DIGITS, Infinity);
    if (group && group < names.length) return { kind: "backreference", group, text: tokenText() };
    index = start + 1;
    skipCharacterEscape();
    return { kind: "character", text: tokenText() };
  }

  function readToken(): Token {
    if (take("(")) return readGroupStart();
    if (take(")")) return { kind: "close", text: ")" };
    if (take("|")) return { kind: "or", text: "|" };
    if (take("^") || take("$")) return { kind: "assertion", text: tokenText() };
    if (take("*")) return quantifier(0, Infinity);
    if (take("+")) return quantifier(1, Infinity);
    if (take("?")) return quantifier(0, 1);
    if (take("{")) return readBraces();
    if (take("\\")) return readEscape();
    if (take("[")) skipClass();
    else index += widthAt(source, index, isUnicode);
    return { kind: "character", text: tokenText() };
  }

  for (; index < source.length; start = index) tokens.push(readToken());
  return tokens;
}
