// Most of a long file is functions, classes and objects that name nothing lacking. What is between their
// braces is blanked out for the parser, and each is parsed only if a question leads into it.
import { childAt, isFunction, type Node } from "../syntax/node.js";
import { type Path, rootPath, walk } from "../syntax/walk.js";
import { StringPonyfillsError } from "../util/error.js";
import { once } from "../util/once.js";
import { hasOffsetWithin } from "./mentions.js";
import { deferredBodies, type Parsed } from "./parse.js";
import { scan } from "./scan.js";
import { langOf, type SourceFile } from "./source-file.js";

const LONG_FILE = 20_000;
/** A long line, even of spaces, would have the text checked for errors before it is parsed. */
const BLANK_LINE = "\n".padEnd(1000);

/** For each kind of braces, its field, and the text around it that makes it that kind again. */
const KINDS: Record<string, [field: string, before: string, after: string] | undefined> = {
  BlockStatement: ["body", "", ""],
  ClassBody: ["body", "(class", ")"],
  ObjectExpression: ["properties", "(", ")"],
  ObjectPattern: ["properties", "(", "=0)"]
};

export function parseLazily(
  file: SourceFile,
  mentions: number[],
  parse: (file: SourceFile) => Parsed
): Parsed {
  const code = file.masked ?? file.code;
  const shape =
    code.length > LONG_FILE && langOf(file).startsWith("js") ? scan(code, "js") : undefined;
  if (!shape) return parse(file);
  const bodies = shape.bodies
    .filter((body) => !hasOffsetWithin(mentions, ...body))
    .sort(([one], [other]) => one - other);

  /** Gives the text from `from` to `to` with its bodies blanked, and those by their offsets. `first` is the first that may be in it. */
  function blank(from: number, to: number, first: number): [string, Map<number, number>] {
    const blanked = new Map<number, number>();
    let [text, done] = ["", from];
    for (let index = first; bodies[index]?.[0] < to; index++) {
      const [open, close] = bodies[index];
      if (open < done) continue;
      blanked.set(open, index);
      text += code.slice(done, open + 1) + "".padEnd(close - open - 1, BLANK_LINE);
      done = close;
    }
    return [text + code.slice(done, to), blanked];
  }

  /** True if the node is one that was blanked. `outer` is the head of a function like that around the text. */
  function defer(path: Path, blanked: Map<number, number>, outer: string): boolean {
    const { node } = path;
    const [kind, index] = [KINDS[node.type], blanked.get(node.start)];
    if (!kind || index === undefined) return false;
    blanked.delete(node.start);
    const get = once(() =>
      childAt(parseBody(index, node.type, headAround(path) ?? outer), kind[0])
    );
    return Boolean(deferredBodies.add(Object.defineProperty(node, kind[0], { get })));
  }

  function parseBody(index: number, type: string, head: string): Node {
    const [open, close] = bodies[index];
    const [, before, after] = KINDS[type] as string[];
    const [text, blanked] = blank(open, close + 1, index + 1);
    const { program, childKeys } = parse({
      ...file,
      code: `${head}{${before}${text}${after}}`,
      masked: undefined
    });
    const shift = open - head.length - before.length - 1;
    // A shorthand property may have one node as its key and its value.
    const shifted = new Set<Node>();
    walk(rootPath(program), childKeys, (path) => {
      const { node } = path;
      if (!shifted.has(node))
        shifted.add(Object.assign(node, { start: node.start + shift, end: node.end + shift }));
      return !defer(path, blanked, head);
    });
    return [...shifted].find((node) => node.type === type && node.start === open) as Node;
  }

  try {
    const [text, blanked] = blank(0, code.length, 0);
    const opens = [...blanked.keys()];
    const parsed = parse({ ...file, code: text, masked: undefined, shape });
    walk(
      rootPath(parsed.program),
      parsed.childKeys,
      (path) => !defer(path, blanked, "async function f()"),
      (node) => hasOffsetWithin(opens, node.start, node.end)
    );
    // Other braces, such as those of an import, cannot be read later.
    if (blanked.size === 0) return parsed;
  } catch (error) {
    // The whole text gives a syntax error its right place.
    if (!(error instanceof StringPonyfillsError) || !error.position) throw error;
  }
  return parse({ ...file, shape });
}

/** It decides what `await` and `yield` mean. */
function headAround(path: Path | undefined): string | undefined {
  while (path && !isFunction(path.node)) path = path.parent;
  const { async, generator } = (path?.node ?? {}) as { async?: boolean; generator?: boolean };
  return path && `${async ? "async " : ""}function${generator ? "*" : ""} f()`;
}
