import { endOfLiteral, endOfTemplatePart, isDigit, isWordCharacter } from "./scanning.js";
import { endOfLine } from "./trivia.js";

/** Words that never end a statement, so that a `/` after them opens a regular expression. */
const PREFIX_WORDS = new Set([
  ...["await", "case", "delete", "do", "else", "extends", "in", "infer", "instanceof", "keyof"],
  ...["new", "of", "readonly", "return", "throw", "typeof", "void", "yield", "as", "satisfies"]
]);
/** Words whose parenthesis is followed by a statement. */
const HEAD_WORDS = new Set(["if", "for", "while", "with"]);
const CONTINUING_WORDS = new Set(["else", "in", "instanceof", "as", "satisfies", "extends"]);

/** For each first letter, a bit for the length of each word above, so that few words are cut out. */
const KEYWORD_LENGTHS = new Int32Array(0x80);
for (const word of [...PREFIX_WORDS, ...HEAD_WORDS])
  KEYWORD_LENGTHS[word.charCodeAt(0)] |= 1 << word.length;

/** A bracket costs the parser more stack than an operator does. */
const BRACKET_COST = 2;
/** The parser takes a chain in a loop, and only the walks of its tree recurse. */
const LINK_COST = 0.25;
/** Too short to hide nesting that matters. */
const SHORT_LITERAL = 1000;

interface OpenBracket {
  /** The code of the character that closes it. */
  closer: number;
  kind: "plain" | "head" | "template";
  /** What these go back to when it closes. */
  floor: number;
  depth: number;
}

export interface Nesting {
  /** The most brackets that are open at once. */
  brackets: number;
  /** How deep the parser may recurse. It overestimates freely, as that costs only time. */
  recursion: number;
}

/**
 * Measures nesting without parsing, because the native parser has no check of its own, and
 * overflowing its stack kills the process. It counts open brackets, and the operators of the
 * statement or list item in each.
 */
export function estimateNesting(code: string): Nesting {
  let brackets = 0;
  let recursion = 0;
  const open: OpenBracket[] = [];
  /** What `depth` falls back to when a statement or a list item ends. */
  let floor = 0;
  let depth = 0;
  let afterValue = false;
  let mayEndStatement = false;
  let afterSemicolon = false;
  let word = "";

  for (let index = 0; index < code.length;) {
    if (depth > recursion) recursion = depth;
    const start = index;
    const character = code.charCodeAt(index++);
    if (character <= 0x20) {
      if (character === 0x0a && afterValue) mayEndStatement = true;
      continue;
    }
    const next = code.charCodeAt(index);
    if (character === 0x2f && (next === 0x2f || next === 0x2a)) {
      index = next === 0x2f ? endOfLine(code, index) : code.indexOf("*/", index + 1) + 2;
      if (index < start) index = start + 2;
      recursion = Math.max(recursion, hiddenRecursion(code, start, index));
      continue;
    }

    if (isWordCharacter(character)) {
      while (isWordCharacter(code.charCodeAt(index))) index++;
      const mayBeKeyword = KEYWORD_LENGTHS[character & 0x7f] & (1 << (index - start));
      const text = mayBeKeyword ? code.slice(start, index) : "";
      word = word === "for" && text === "await" ? word : text;
      if ((mayEndStatement || afterSemicolon) && !CONTINUING_WORDS.has(word)) depth = floor;
      // A chain of `else if` nests across the ends of statements.
      if (word === "else") floor++;
      afterValue = word === "" || !PREFIX_WORDS.has(word);
      if (!afterValue) depth++;
      mayEndStatement = afterSemicolon = false;
      continue;
    }

    if (afterSemicolon) depth = floor;
    const previousWord = word;
    const wasAfterValue: boolean = afterValue;
    word = "";
    afterValue = mayEndStatement = afterSemicolon = false;
    let opens: OpenBracket["kind"] | undefined;
    let inTemplate = false;
    switch (character) {
      case 0x28: // (
      case 0x5b: // [
      case 0x7b: // {
        opens = HEAD_WORDS.has(previousWord) ? "head" : "plain";
        break;
      case 0x29: // )
      case 0x5d: // ]
      case 0x7d: {
        // JSX text may hold a stray parenthesis, but never a brace.
        while (character === 0x7d && open.length > 0 && open.at(-1)?.closer !== 0x7d) open.pop();
        const closed = open.at(-1)?.closer === character ? open.pop() : undefined;
        if (closed) ({ floor, depth } = closed);
        inTemplate = closed?.kind === "template";
        afterValue = closed?.kind !== "head";
        mayEndStatement = character === 0x7d && !inTemplate;
        break;
      }
      case 0x2e: // .
        depth += LINK_COST;
        break;
      case 0x3f: // ?
        depth += next === 0x2e && !isDigit(code.charCodeAt(index + 1)) ? 0 : 1;
        break;
      case 0x3b: // ;
        afterSemicolon = true;
        break;
      case 0x2c: // ,
        depth = floor;
        break;
      case 0x3c: // <
        // JSX and type arguments nest across commas and text, and their ends are hard to tell.
        if (next !== 0x2f && next !== 0x3d) floor++;
        depth++;
        break;
      case 0x60: // `
        depth++;
        inTemplate = true;
        break;
      case 0x22: // "
      case 0x27: // '
        index = endOfLiteral(code, start);
        afterValue = true;
        break;
      default:
        depth++;
        if (character === 0x2f && !wasAfterValue && code.charCodeAt(start - 1) !== 0x3c) {
          index = endOfLiteral(code, start);
          afterValue = index > start + 1;
        }
    }
    if (inTemplate) {
      index = endOfTemplatePart(code, index);
      afterValue = code.charCodeAt(index - 1) !== 0x7b;
      if (!afterValue) opens = "template";
    }
    if (opens !== undefined) {
      const closer = opens === "template" ? 0x7d : character + (character === 0x28 ? 1 : 2);
      const cost = wasAfterValue ? LINK_COST : 1;
      open.push({ closer, kind: opens, floor, depth: opens === "template" ? depth : depth + cost });
      floor = depth += BRACKET_COST;
      brackets = Math.max(brackets, open.length);
    }
    if (index - start > SHORT_LITERAL)
      recursion = Math.max(recursion, hiddenRecursion(code, start, index));
  }
  return { brackets, recursion: Math.max(recursion, depth) };
}

/** What looks like a literal or a comment may be code, as JSX text can make it seem. */
function hiddenRecursion(code: string, start: number, end: number): number {
  if (end - start < SHORT_LITERAL) return 0;
  let most = 0;
  for (let index = start, depth = 0; index < end; index++) {
    const character = code.charCodeAt(index);
    if (character === 0x28 || character === 0x5b || character === 0x7b)
      most = Math.max(most, ++depth);
    else if (depth > 0 && (character === 0x29 || character === 0x5d || character === 0x7d)) depth--;
  }
  return most * BRACKET_COST;
}
