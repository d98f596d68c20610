import { endOfLine } from "../trivia.js";
import { type Kind, OPERATOR_COST, type Reading } from "./reading.js";
import {
  endOfComment,
  endOfLiteral,
  endOfTemplatePart,
  isSpace,
  isWordCharacter,
  NO_END
} from "./scanning.js";

export interface Scan {
  code: string;
  jsx: boolean;
  /** Every reading that is still possible. A token that can be read two ways adds one. */
  readings: Reading[];
}

const words = (list: string): string[] => list.split(" ");
const HEADS = new Set(words("if for while with do else"));
/** Words that carry on the statement before them. */
const CONTINUING = new Set(
  words("else while catch finally in instanceof as satisfies extends implements is of class")
);
/** Words that need more after them. */
const KEYWORDS = new Set([
  ...HEADS,
  ...CONTINUING,
  ...words("abstract asserts async await case const default delete function infer keyof let new"),
  ...words("out readonly return throw typeof unique using var void yield")
]);
/** For each first letter, a bit for the length of each keyword, so that few words are cut out. */
const KEYWORD_LENGTHS = new Int32Array(0x80);
for (const word of KEYWORDS) KEYWORD_LENGTHS[word.charCodeAt(0)] |= 1 << word.length;

/** The parser takes a chain in a loop, and only the walks of its tree recurse. */
const LINK_COST = 1;
const CLOSERS: Partial<Record<Kind, string>> = {
  "(": ")",
  "if (": ")",
  "[": "]",
  "{": "}",
  "${": "}",
  "jsx {": "}"
};
const MAY_BE_TYPE_PARAMETERS = /<\s*(const\s|[^\s,=>/]*\s*(\/[*/]|,|=|extends\b|>\s*[(/]))/y;

/** Reads one token outside JSX. Leaves `index` at NO_END where the parser would stop. */
export function readCode(reading: Reading, scan: Scan): void {
  const { code } = scan;
  let start = reading.index;
  let character = code.charCodeAt(start);
  for (; ; character = code.charCodeAt(++start)) {
    if (character === 0x20 || character === 0x09) continue;
    if ((character > 0x20 && character < 0x80) || !isSpace(character)) break;
    passLine(reading, character === 0x0a);
  }
  if (character === 0x2f && (reading.index = endOfComment(code, start)) !== start) {
    return passLine(reading, false);
  }
  if (isWordCharacter(character)) return readWord(reading, code, start);
  // A script may have HTML's comments.
  if (
    character === 0x3c
      ? code.startsWith("<!--", start)
      : character === 0x2d && code.startsWith("-->", start)
  ) {
    scan.readings.push(reading.fork(endOfLine(code, start), "either"));
  }
  reading.index = start + 1;
  if (start < code.length) readMark(reading, scan, start);
}

function passLine(reading: Reading, isCertain: boolean): void {
  if (reading.expects === "operator") reading.expects = "either";
  if (isCertain && reading.statementEnds === "at a line's end") reading.statementEnds = "at a word";
}

function readWord(reading: Reading, code: string, start: number): void {
  let end = start;
  let isEscaped = false;
  for (let character; ; end++) {
    character = code.charCodeAt(end);
    if (character >= 0x61 && character <= 0x7a) continue;
    if (!isWordCharacter(character)) break;
    isEscaped ||= character === 0x5c;
  }
  const mayBeKeyword = KEYWORD_LENGTHS[code.charCodeAt(start) & 0x7f] & (1 << (end - start));
  // An escape could spell any keyword, so it is taken for the one that nests most.
  const word = isEscaped ? "else" : mayBeKeyword ? code.slice(start, end) : "";
  const { frame, statementEnds } = reading;
  const isKeyword = word !== "" && KEYWORDS.has(word);
  if ((statementEnds === "here" || statementEnds === "at a word") && !CONTINUING.has(word)) {
    reading.restartAt(0);
  }
  reading.followsHead = isKeyword && (HEADS.has(word) || (word === "await" && reading.followsHead));
  if (isKeyword) frame.operators += OPERATOR_COST;
  // `if (a) b, c; else …` nests across its comma.
  if (reading.followsHead) frame.floor = frame.operators;
  const surelyReturns = word === "return" && statementEnds !== "no";
  reading.expects = surelyReturns ? "operand" : isKeyword ? "either" : "operator";
  reading.statementEnds = isKeyword ? "no" : "at a line's end";
  reading.index = end;
}

function readMark(reading: Reading, scan: Scan, start: number): void {
  const { code } = scan;
  const mark = code[start];
  const { expects, followsHead, frame } = reading;
  if (reading.statementEnds === "here") reading.restartAt(0);
  reading.statementEnds = "no";
  reading.followsHead = false;
  reading.expects = "operand";
  switch (mark) {
    case "(":
    case "[":
    case "{":
      frame.operators += LINK_COST;
      return reading.open(mark === "(" && followsHead ? "if (" : mark);
    case ")":
    case "]":
    case "}":
      return readCloser(reading, code, mark);
    case "`":
      frame.operators += OPERATOR_COST;
      return readTemplatePart(reading, code);
    case '"':
    case "'":
      return endValue(reading, endOfLiteral(code, start));
    case ";":
      if (frame.kind === "jsx {") reading.index = NO_END;
      reading.statementEnds = "here";
      return;
    case ",":
      return reading.restartAt(frame.floor);
    case ".":
      frame.operators += LINK_COST;
      reading.expects = "either";
      return;
    case "/": {
      frame.operators += OPERATOR_COST;
      const end = expects === "operator" ? NO_END : endOfLiteral(code, start);
      if (expects === "operand") endValue(reading, end);
      else if (end !== NO_END) scan.readings.push(reading.fork(end, "operator"));
      return;
    }
    case "<":
      return readAngle(reading, scan, start, expects);
    default: {
      const isLink = mark === "?" && code[start + 1] === "." && !/\d/.test(code[start + 2]);
      if (!isLink) frame.operators += OPERATOR_COST;
      const before = code[start - 1];
      const mayBeSuffix =
        mark === ">"
          ? before !== "="
          : mark === "+" || mark === "-"
            ? before === mark
            : mark === "!" || mark === "?" || mark === "#";
      if (mayBeSuffix) reading.expects = "either";
    }
  }
}

function endValue(reading: Reading, end: number): void {
  reading.index = end;
  reading.expects = "operator";
  reading.statementEnds = "at a line's end";
}

function readCloser(reading: Reading, code: string, mark: string): void {
  const { kind } = reading.frame;
  if (CLOSERS[kind] !== mark) return void (reading.index = NO_END);
  reading.close();
  if (kind === "${") return readTemplatePart(reading, code);
  reading.expects = kind === "[" ? "operator" : "either";
  if (kind === "{") reading.statementEnds = "at a word";
  else if (kind === "(" || kind === "[") reading.statementEnds = "at a line's end";
}

function readTemplatePart(reading: Reading, code: string): void {
  const end = endOfTemplatePart(code, reading.index);
  if (code[end - 1] !== "{") return endValue(reading, end);
  reading.index = end;
  reading.open("${");
}

function readAngle(reading: Reading, scan: Scan, start: number, expects: Reading["expects"]): void {
  const { code, jsx } = scan;
  // Type arguments nest across commas, and their end is hard to tell.
  reading.frame.floor = reading.frame.operators += OPERATOR_COST;
  const isDouble = code[start + 1] === "<";
  if (isDouble) {
    reading.frame.floor = reading.frame.operators += OPERATOR_COST;
    reading.index++;
  }
  if (!jsx || isDouble || expects === "operator") return;
  MAY_BE_TYPE_PARAMETERS.lastIndex = start;
  if (expects === "either" || MAY_BE_TYPE_PARAMETERS.test(code)) {
    scan.readings.push(reading.fork(start + 1, "operand"));
  }
  reading.open("tag");
}
