import { OPERATOR_COST, type Reading } from "./reading.js";
import { endOfComment, isSpace, isWordCharacter, NO_END, past } from "./scanning.js";

const TEXT_END = /[<{]/g;

/** Reads one token of a JSX tag, or text up to the next. False for type arguments in a tag. */
export function readJsx(reading: Reading, code: string): boolean {
  const { frame } = reading;
  if (frame.kind === "children") {
    TEXT_END.lastIndex = reading.index;
    reading.index = TEXT_END.test(code) ? TEXT_END.lastIndex : NO_END;
    if (code[reading.index - 1] === "{") reading.open("jsx {");
    else if (code[tokenAt(code, reading.index)] === "/") frame.kind = "closing tag";
    else reading.open("tag");
    return true;
  }

  const start = tokenAt(code, reading.index);
  const mark = code[start];
  const followsEquals = code[reading.index - 1] === "=";
  reading.index = start + 1;
  if (start === NO_END) reading.index = NO_END;
  else if (isWordCharacter(code.charCodeAt(start))) {
    while (isWordCharacter(code.charCodeAt(reading.index))) reading.index++;
  } else if (mark === '"' || mark === "'") reading.index = past(code, mark, start + 1);
  else if (mark === "{") reading.open("jsx {");
  else if (mark === "<" && !followsEquals) return false;
  else if (mark === "<") reading.open("tag");
  else if (mark === "/") frame.kind = "closing tag";
  else if (mark === ">" && frame.kind === "tag") frame.kind = "children";
  else if (mark === ">") {
    reading.close();
    reading.expects = "either";
    reading.statementEnds = "no";
  } else if (mark === ".") frame.operators += OPERATOR_COST;
  else if (mark !== "=" && mark !== "-" && mark !== ":") reading.index = NO_END;
  return true;
}

function tokenAt(code: string, index: number): number {
  for (let before; index !== before && index !== NO_END; index = endOfComment(code, index)) {
    while (isSpace(code.charCodeAt(index))) index++;
    before = index;
  }
  return index;
}
