// Finds by text alone where a file may name what the targets lack. A file with no such place need not
// be parsed, and a node with none need not be walked.

export const LINE_ENDS = "\\n\\r\\u2028\\u2029";
export const QUOTE = "[\"'`]";

/** An escape that can spell a letter of a name, as in `s.\u0074rim()` or `s["\164rim"]()`. */
const LETTER_ESCAPE = String.raw`\\(?:(?:x|u00|u\{0*)([4-7][\da-fA-F])\}?|(1[0-7]{2}))`;
/** In quotes, a backslash before most letters, or before a line's end, stands for nothing. */
const EMPTY_ESCAPE = String.raw`${QUOTE}\w*\\[ac-eg-mo-qswyzA-Z${LINE_ENDS}][\w\\{}${LINE_ENDS}]*${QUOTE}`;
const ESCAPE = new RegExp(`${LETTER_ESCAPE}|${EMPTY_ESCAPE}`, "g");

interface Named {
  name: string;
  kind: string;
}

export const anyOf = (names: readonly string[]): string =>
  `(?:${names.map((one) => one.replaceAll("$", "\\$")).join("|") || "\\b\\B"})`;

/**
 * Each name where a member access or a pattern could have it, and seldom in prose: after a dot,
 * whole in quotes, or before what may follow it in a pattern or on a line of its own. A global
 * counts anywhere.
 */
export function sourceFor(builtIns: readonly Named[]): string {
  const name = anyOf([...new Set(builtIns.map((one) => one.name))]);
  const globals = builtIns.filter(({ kind }) => kind === "global").map((one) => one.name);
  const space = `[^\\S${LINE_ENDS}]*`;
  return [
    `\\.${space}${name}(?:\\W|$)`,
    QUOTE + name + QUOTE,
    ...(globals.length > 0 ? [`\\b${anyOf(globals)}\\b`] : []),
    `(?:[{,${LINE_ENDS}]|\\*/)${space}${name}${space}(?:[^\\w\\s.'"-]|\\.\\s*[a-z]|[${LINE_ENDS}]|$|\\b(?:as|satisfies)\\b)`
  ].join("|");
}

/** What to look for in the files of one build. */
export interface Search {
  /** Matches every file that has a mention. It has no look-around, so that Rust's engine can run it. */
  filter: RegExp;
  /** An offset inside each mention, in rising order. */
  find(code: string): number[];
}

/** Text that may be a use of something that is only named. */
export interface Sign {
  source: string;
  /** A word without which a file cannot have that use. */
  beside?: RegExp;
}

const COMPUTED_CALL = /\][\s!?.)]*(\(|call|apply|bind)/g;
const CONSTRUCTION = /RegExp\s*\(/g;
/** The start of a line of a comment. This is only likely, so it may hide a name but never a site. */
const COMMENT_LINE = /\n[ \t]*(\* |\/\/|\/\*\*)(?:(?!\*\/|`\s*[,;)])[^\n])*$/;
const LONGEST_COMMENT_LINE = 200;

const patternOf = (sources: string[]): RegExp => new RegExp(sources.join("|") || "\\b\\B", "g");

export const offsetsOf = (code: string, pattern: RegExp): number[] =>
  Array.from(code.matchAll(pattern), ({ index }) => index);

function mentionsIn(code: string, pattern: RegExp): number[] {
  const offsets: number[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(code));) {
    const offset = match.index + Math.max(match[0].search(/[^\s.{,*/"'`=]/), 0);
    offsets.push(offset);
    // What follows one name may start the next.
    pattern.lastIndex = offset + 1;
  }
  return offsets;
}

const isInComment = (code: string, offset: number): boolean =>
  COMMENT_LINE.test(code.slice(Math.max(offset - LONGEST_COMMENT_LINE, 0), offset));

export function searchFor(builtIns: readonly Named[], signs: Sign[] = []): Search {
  const ofSites = builtIns.length > 0 ? [sourceFor(builtIns)] : [];
  const sources = [...ofSites, ...signs.map(({ source }) => source)];
  if (sources.length === 0) return { filter: /\b\B/, find: () => [] };
  const sites = patternOf(ofSites);
  const named = [
    { pattern: patternOf(signs.flatMap(({ source, beside }) => (beside ? [] : source))) },
    ...signs.flatMap(({ source, beside }) =>
      beside ? { pattern: patternOf([source]), beside } : []
    )
  ] as { pattern: RegExp; beside?: RegExp }[];

  function mentionsOfAll(code: string): number[] {
    const uses = named.flatMap(({ pattern, beside }) =>
      signs.length > 0 && (!beside || beside.test(code)) ? mentionsIn(code, pattern) : []
    );
    return mentionsIn(code, sites).concat(uses.filter((offset) => !isInComment(code, offset)));
  }

  function find(code: string): number[] {
    const offsets = mentionsOfAll(code);
    const escapes = code.includes("\\") ? offsetsOf(code, ESCAPE) : [];
    if (
      offsets.length === 0 &&
      (escapes.length === 0 || mentionsOfAll(spelledOut(code)).length === 0)
    )
      return [];
    // Text in quotes may reach a computed call, or a regular expression, through a constant.
    const users = [
      offsets.some((offset) => "\"'`".includes(code[offset - 1]))
        ? offsetsOf(code, COMPUTED_CALL)
        : [],
      signs.length > 0 ? offsetsOf(code, CONSTRUCTION) : []
    ];
    return offsets.concat(escapes, ...users).sort((one, other) => one - other);
  }
  return { filter: new RegExp([...sources, ESCAPE.source].join("|")), find };
}

/** An offset inside each word that ends in one of the names, and each escape of a letter. */
export function findNames(code: string, names: string[]): number[] {
  const pattern = new RegExp(`${anyOf(names)}(?!\\w)|${ESCAPE.source}`, "g");
  return offsetsOf(code, pattern);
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
