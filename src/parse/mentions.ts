import type { BuiltIn } from "../catalogue/built-ins.js";
import type { Rules } from "../config/rules.js";

const LINE_ENDS = "\\n\\r\\u2028\\u2029";
const QUOTE = "[\"'`]";

/** An escape that can spell a letter of a name, as in `s.\u0074rim()` or `s["\164rim"]()`. */
const LETTER_ESCAPE = String.raw`\\(?:(?:x|u00|u\{0*)([4-7][\da-fA-F])\}?|(1[0-7]{2}))`;
/** In quotes, a backslash before most letters, or before a line's end, stands for nothing. */
const EMPTY_ESCAPE = String.raw`${QUOTE}\w*\\[ac-eg-mo-qswyzA-Z${LINE_ENDS}][\w\\{}${LINE_ENDS}]*${QUOTE}`;
const ESCAPE = new RegExp(`${LETTER_ESCAPE}|${EMPTY_ESCAPE}`, "g");

type Named = Pick<BuiltIn, "name" | "kind">;

const anyOf = (names: readonly string[]): string =>
  `(?:${names.map((one) => one.replaceAll("$", "\\$")).join("|") || "\\b\\B"})`;

/**
 * Each name where a member access or a pattern could have it, and seldom in prose: after a dot,
 * whole in quotes, or before what may follow it in a pattern or on a line of its own. A global
 * counts anywhere.
 */
function sourceFor(builtIns: readonly Named[]): string {
  const name = anyOf([...new Set(builtIns.map((one) => one.name))]);
  const globals = builtIns.filter(({ kind }) => kind === "global").map((one) => one.name);
  const space = `[^\\S${LINE_ENDS}]*`;
  return [
    `\\.${space}${name}(?:\\W|$)`,
    QUOTE + name + QUOTE,
    ...(globals.length > 0 ? [`\\b${anyOf(globals)}\\b`] : []),
    `(?:[{,${LINE_ENDS}]|\\*/)${space}${name}${space}(?:[^\\w\\s.'"-]|\\.\\s*[a-z]|[${LINE_ENDS}]|$)`
  ].join("|");
}

/**
 * Matches wherever `findMentions` could find one of these names. It has no look-around, so that
 * Rust's engine can run it.
 */
export function mentionFilter(builtIns: readonly Named[]): RegExp {
  return new RegExp(`${sourceFor(builtIns)}|${ESCAPE.source}`);
}

const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;

const patterns = new WeakMap<Rules, RegExp>();

function patternFor(rules: Rules): RegExp {
  let pattern = patterns.get(rules);
  if (!pattern)
    patterns.set(rules, (pattern = new RegExp(sourceFor([...rules.guards.values()].flat()), "g")));
  return pattern;
}

/**
 * An offset inside each place that may name a lacking method, in rising order. A file with none
 * need not be parsed, and a node with none need not be walked.
 */
export function findMentions(code: string, rules: Rules): number[] {
  const pattern = patternFor(rules);
  const offsets: number[] = [];
  let isQuoted = false;
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(code));) {
    const offset = match.index + match[0].search(/[^\s.{,*/"'`]/);
    offsets.push(offset);
    isQuoted ||= "\"'`".includes(match[0][0]);
    // What follows one name may start the next.
    pattern.lastIndex = offset + 1;
  }

  const others = code.includes("\\") ? Array.from(code.matchAll(ESCAPE), ({ index }) => index) : [];
  if (offsets.length === 0 && (others.length === 0 || spelledOut(code).search(pattern) < 0))
    return [];
  // A name in quotes may reach a computed call through a constant.
  if (isQuoted) for (const { index } of code.matchAll(COMPUTED_CALL)) others.push(index);
  return others.length === 0 ? offsets : [...offsets, ...others].sort((one, other) => one - other);
}

/** An offset inside each word that ends in a lacking method's name, and each escape of a letter. */
export function findNames(code: string, rules: Rules): number[] {
  const name = anyOf([...rules.guards.keys()]);
  const pattern = new RegExp(`${name}(?!\\w)|${ESCAPE.source}`, "g");
  return Array.from(code.matchAll(pattern), ({ index }) => index);
}

function spelledOut(code: string): string {
  return code
    .replace(new RegExp(LETTER_ESCAPE, "g"), (_, hex?: string, octal = "") =>
      String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8))
    )
    .replace(/\\(?:\r\n|[\n\r\u2028\u2029])?/g, "");
}

export function hasOffsetWithin(offsets: readonly number[], start: number, end: number): boolean {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < offsets.length && offsets[low] < end;
}
