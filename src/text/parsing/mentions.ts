import type { Rules } from "../../sites/types.js";

/** An escape that can spell a letter of a name, as in `s.\u0074rim()` or `s["\x74rim"]()`. */
const ESCAPE = /\\(?:x|u00|u\{0*)([4-7][\da-fA-F])\}?/g;

/**
 * Matches wherever `findMentions` could find one of these names. It has no look-around, so that
 * Rust's and Go's engines can run it.
 */
export function mentionFilter(names: readonly string[]): RegExp {
  const choices = names.map((name) => name.replaceAll("$", "\\$")).join("|");
  return new RegExp(
    `[.{,"'\`/\\n\\r\\u2028\\u2029][^\\S\\n\\r]*(?:${choices})(?:[^\\w]|$)|\\\\(?:x|u00|u\\{0*)[4-7]`
  );
}

const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;

const patterns = new WeakMap<Rules, RegExp>();

/** Matches each name where a member access or a pattern could have it, and seldom in prose. */
function patternFor(rules: Rules): RegExp {
  let pattern = patterns.get(rules);
  if (!pattern) {
    const names = [...rules.guards.keys()].map((name) => name.replaceAll("$", "\\$"));
    const lineEnds = "\\n\\r\\u2028\\u2029";
    pattern = new RegExp(
      `[.{,"'\`/${lineEnds}][^\\S${lineEnds}]*(?:${names.join("|")})(?![\\w$])`,
      "g"
    );
    patterns.set(rules, pattern);
  }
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
  for (pattern.lastIndex = 0; pattern.test(code);) {
    offsets.push(pattern.lastIndex - 1);
    isQuoted ||= "\"'`".includes(code[pattern.lastIndex]);
  }

  const others = Array.from(code.matchAll(ESCAPE), ({ index }) => index);
  if (offsets.length === 0 && (others.length === 0 || spelledOut(code).search(pattern) < 0))
    return [];
  // A name in quotes may reach a computed call through a constant.
  if (isQuoted) for (const { index } of code.matchAll(COMPUTED_CALL)) others.push(index);
  return others.length === 0 ? offsets : [...offsets, ...others].sort((one, other) => one - other);
}

function spelledOut(code: string): string {
  return code.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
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
