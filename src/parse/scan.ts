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
  /** The offsets of the two braces of each long function, class or object, inner ones first. */
  bodies: [number, number][];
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
  /** Its offset, if it seems to open a function, a class or an object. */
  body?: number;
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const WORD = /[\w$#\x80-\u2027\u202a-\uffff]+/y;
const STRING = /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'/y;
const REGEXP = /\/(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_PART = /.[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const LONGER = /=>|\+\+|--|\.\.\./y;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const HEADS = new Set(["if", "for", "while", "with"]);
const BEFORE_OPERAND = new Set([
  ..."([{},;:?~=<>+-*/%&|^",
  ...["", "=>", "...", "return", "typeof", "case", "in", "of", "do", "else", "void", "delete"],
  ...["throw", "yield", "await", "instanceof", "default"]
]);
/** These start a statement, with no semicolon before them. */
const DECLARES = new Set(["const", "var", "export"]);
const AFTER_BLOCK = new Set([...DECLARES, "function", "class", "if", "for", "let", "return"]);
const BREAK_EVERY = 200;
const LONG_BODY = 60;
const BEFORE_BODY = new Set(["=>", "=", "(", "[", "?", "return"]);
const NO_PARAMETERS = new Set([...HEADS, "switch", "catch", "await"]);

/** Undefined for JSX, whose text is no tokens, and for brackets that do not match. */
export function scan(code: string, lang: Lang): Shape | undefined {
  const shape: Shape = { depth: 0, brackets: 0, repeats: 0, breaks: [], bodies: [] };
  const isTyped = lang.startsWith("ts");
  const outer: Level[] = [];
  let level: Level = { closer: "", after: "", depth: 0, floor: 0, peak: 0 };
  let [start, end, depth, previous] = [0, 0, 0, ""];

  /** What stood before the last closed bracket, and the level of the body of a class that has begun. */
  let [head, inHeritage] = ["", 0];

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = start;
    return pattern.test(code) && Boolean((end = pattern.lastIndex));
  }
  function open(closer: string): void {
    shape.brackets = Math.max(shape.brackets, outer.push(level));
    level = { closer, after: previous, depth, floor: depth, peak: depth };
  }

  for (; (start = end++) < code.length;) {
    let token = code[start];
    if ((token <= " " || token === "/") && take(SPACE) && end > start) continue;
    end = start + 1;
    if (++depth > shape.depth) shape.depth = depth;
    switch (token) {
      case "(":
      case "[":
      case "{":
        open(CLOSERS[token]);
        if (token !== "{") break;
        if (outer.length <= inHeritage) [level.body, inHeritage] = [start, 0];
        else if (
          previous === ")"
            ? !NO_PARAMETERS.has(head)
            : BEFORE_BODY.has(previous) || (previous === "," && outer.length > 1)
        )
          level.body = start;
        break;
      case ")":
      case "]":
      case "}":
      case "`": {
        const { closer, after, body } = level;
        head = after;
        if (token === "}" && body && start - body > LONG_BODY) shape.bodies.push([body, start]);
        if (token !== "`") {
          if (token !== closer[0]) return undefined;
          ({ depth } = level);
          level = outer.pop() as Level;
        }
        if (token === ")" && HEADS.has(after)) token = ";";
        if (token !== "`" && closer !== "}`") break;
        if (!take(TEMPLATE_PART)) return undefined;
        if ((token = code[end - 1]) === "{") open("}`");
        break;
      }
      case ",":
      case ";":
        level.peak = Math.max(level.peak, depth);
        depth = level.floor;
        if (end - (shape.breaks.at(-1) ?? 0) > BREAK_EVERY) shape.breaks.push(end);
        break;
      case '"':
      case "'":
        if (!take(STRING)) return undefined;
        break;
      case "/":
        if (!BEFORE_OPERAND.has(previous) || !take(REGEXP)) break;
        token = "regexp";
        shape.repeats++;
        break;
      case "<":
        if (lang !== "ts" && BEFORE_OPERAND.has(previous) && previous !== "<") return undefined;
        // The commas of type arguments end nothing.
        if (isTyped) level.floor += 3;
        shape.repeats += Number(isTyped);
        break;
      case ">":
        level.floor = Math.max(level.floor - 3, level.depth);
        break;
      case "!":
        // In TypeScript it may follow an operand.
        token = previous;
        break;
      case "?":
        shape.repeats += Number(isTyped);
        break;
      case "=":
      case "+":
      case "-":
      case ".":
        if (take(LONGER)) token = code.slice(start, end);
        break;
      default:
        if (!take(WORD) || previous === ".") break;
        token = code.slice(start, end);
        if (token === "class") inHeritage ||= outer.length + 1;
        if (token <= ":" && token >= "0" && token.endsWith("n")) shape.repeats++;
        // It goes on with a statement that a semicolon seemed to end.
        else if (token === "else") depth = level.peak = Math.max(level.peak, depth);
        else if (
          previous === "}" ? AFTER_BLOCK.has(token) : DECLARES.has(token) && previous !== "as"
        )
          depth = level.floor;
    }
    previous = token;
  }
  return outer.length === 0 ? shape : undefined;
}
