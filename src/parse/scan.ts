// Measures a text by its tokens, in one pass with no recursion, before the parser is trusted with it.
import type { Lang } from "../config/module-facts.js";

export interface Shape {
  /** The most tokens that are open at once, which bounds how deep the parser recurses. */
  depth: number;
  /** The same for brackets alone. The tree nests at least that deep. */
  brackets: number;
  /** How many tokens make the parser copy, or read again, all that is open. */
  repeats: number;
  /** Offsets, a few hundred characters apart, at which a line may be broken. */
  breaks: number[];
}

/** An open bracket. */
interface Level {
  closer: string;
  /** The token before it, and the depth there. */
  after: string;
  depth: number;
  /** The depth that a comma or a semicolon goes back to, and the most that one has gone back from. */
  floor: number;
  peak: number;
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const WORD = /[\w$#\x80-\u2027\u202a-\uffff]+/y;
const STRING = /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'/y;
const REGEXP = /\/(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_PART = /.[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const LONGER_SIGN = /=>|\+\+|--|\.\.\./y;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** A statement follows the parenthesis of these, and so a slash there starts a regular expression. */
const HEADS = new Set(["if", "for", "while", "with"]);
/** After these, a slash starts a regular expression, and a `<` starts JSX. */
const BEFORE_OPERAND = new Set([
  ..."([{},;:?~=<>+-*/%&|^",
  ...["", "=>", "...", "return", "typeof", "case", "in", "of", "do", "else", "void", "delete"],
  ...["throw", "yield", "await", "instanceof", "default"]
]);
/** These start a statement, with no semicolon before them. */
const DECLARES = new Set(["const", "var", "export"]);
/** These start a statement if they follow a `}`. */
const AFTER_BLOCK = new Set([...DECLARES, "function", "class", "if", "for", "let", "return"]);
const BREAK_EVERY = 200;
/** What one level of type arguments adds to the depth: a name, its `<`, and the comma that follows. */
const TOKENS_PER_TYPE_ARGUMENT = 3;
/** What closes the `${` of a template, which goes on after it. */
const END_OF_SUBSTITUTION = "}`";

/** Undefined for JSX, whose text is no tokens, and for brackets that do not match. */
export function scan(code: string, lang: Lang): Shape | undefined {
  const scanner = new Scanner(code, lang);
  while (scanner.end < code.length) if (!scanner.next()) return undefined;
  return scanner.outer.length === 0 ? scanner.shape : undefined;
}

/** Its methods are small because V8 compiles one again whenever a branch in it is first taken. */
class Scanner {
  readonly shape: Shape = { depth: 0, brackets: 0, repeats: 0, breaks: [] };
  readonly outer: Level[] = [];
  level: Level = { closer: "", after: "", depth: 0, floor: 0, peak: 0 };
  start = 0;
  end = 0;
  depth = 0;
  previous = "";

  constructor(
    readonly code: string,
    readonly lang: Lang
  ) {}

  /** Reads one token, or the space before it. False if the scan fails there. */
  next(): boolean {
    this.start = this.end;
    const first = this.code[this.start];
    if ((first <= " " || first === "/") && this.take(SPACE) && this.end > this.start) return true;
    this.end = this.start + 1;
    this.depth++;
    this.shape.depth = Math.max(this.shape.depth, this.depth);
    const token = (READERS.get(first) ?? word)(this, first);
    this.previous = token ?? "";
    return token !== undefined;
  }

  /** Makes the present token as long as what a sticky search matches at its start. */
  take(search: RegExp): boolean {
    search.lastIndex = this.start;
    if (!search.test(this.code)) return false;
    this.end = search.lastIndex;
    return true;
  }

  enter(closer: string): void {
    const { shape, depth, previous } = this;
    this.outer.push(this.level);
    shape.brackets = Math.max(shape.brackets, this.outer.length);
    this.level = { closer, after: previous, depth, floor: depth, peak: depth };
  }
}

/** Reads the token that starts with a character. Gives what the next one follows, unless the scan fails. */
type Reader = (at: Scanner, first: string) => string | undefined;

const opener: Reader = (at, first) => {
  at.enter(CLOSERS[first]);
  return first;
};

const closer: Reader = (at, first) => {
  const { closer: expected, after, depth } = at.level;
  if (first !== expected[0]) return undefined;
  at.depth = depth;
  at.level = at.outer.pop() as Level;
  if (expected === END_OF_SUBSTITUTION) return template(at, first);
  return first === ")" && HEADS.has(after) ? ";" : first;
};

const template: Reader = (at) => {
  if (!at.take(TEMPLATE_PART)) return undefined;
  const last = at.code[at.end - 1];
  if (last === "{") at.enter(END_OF_SUBSTITUTION);
  return last;
};

const separator: Reader = (at, first) => {
  at.level.peak = Math.max(at.level.peak, at.depth);
  at.depth = at.level.floor;
  const { breaks } = at.shape;
  if (at.end - (breaks.at(-1) ?? 0) > BREAK_EVERY) breaks.push(at.end);
  return first;
};

const slash: Reader = (at, first) => {
  if (!BEFORE_OPERAND.has(at.previous) || !at.take(REGEXP)) return first;
  at.shape.repeats++;
  return "regexp";
};

const lessThan: Reader = ({ lang, previous, level, shape }, first) => {
  if (lang !== "ts" && previous !== "<" && BEFORE_OPERAND.has(previous)) return undefined;
  if (lang.startsWith("ts")) {
    // The commas of type arguments end nothing.
    level.floor += TOKENS_PER_TYPE_ARGUMENT;
    shape.repeats++;
  }
  return first;
};

const greaterThan: Reader = ({ level }, first) => {
  level.floor = Math.max(level.floor - TOKENS_PER_TYPE_ARGUMENT, level.depth);
  return first;
};

const questionMark: Reader = ({ lang, shape }, first) => {
  if (lang.startsWith("ts")) shape.repeats++;
  return first;
};

const word: Reader = (at, first) => {
  const { previous, level } = at;
  if (!at.take(WORD) || previous === ".") return first;
  const token = at.code.slice(at.start, at.end);
  const isBigInt = first >= "0" && first <= "9" && token.endsWith("n");
  if (isBigInt) at.shape.repeats++;
  else if (token === "else") {
    // It goes on with a statement that a semicolon seemed to end.
    level.peak = Math.max(level.peak, at.depth);
    at.depth = level.peak;
  } else if (startsStatement(token, previous)) at.depth = level.floor;
  return token;
};

function startsStatement(token: string, previous: string): boolean {
  if (previous === "}") return AFTER_BLOCK.has(token);
  // TypeScript's `as const` starts none.
  return DECLARES.has(token) && previous !== "as";
}

const READERS = new Map(
  Object.entries<Reader>({
    "([{": opener,
    ")]}": closer,
    "`": template,
    ",;": separator,
    "/": slash,
    "<": lessThan,
    ">": greaterThan,
    "?": questionMark,
    "\"'": (at, first) => (at.take(STRING) ? first : undefined),
    "=+-.": (at, first) => (at.take(LONGER_SIGN) ? at.code.slice(at.start, at.end) : first),
    // In TypeScript it may follow an operand.
    "!": (at) => at.previous
  }).flatMap(([firsts, reader]) => [...firsts].map((first) => [first, reader]))
);
