// Most of a chunk is functions that name nothing lacking. Their bodies are blanked out for the parser,
// and each is parsed only if a question leads into it.
import { type FunctionNode, isFunction, type Node } from "../syntax/node.js";
import { rootPath, walk } from "../syntax/walk.js";
import { StringPonyfillsError } from "../util/error.js";
import { once } from "../util/once.js";
import { hasOffsetWithin } from "./mentions.js";
import { type Parsed, deferredBodies } from "./parse.js";
import { scan } from "./scan.js";
import { langOf, type SourceFile } from "./source-file.js";

const LONG_FILE = 20_000;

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

  /** Parses the text from `from` to `to` after `prefix`. `first` is the first body that may be in it. */
  function read(from: number, to: number, first: number, prefix = ""): Parsed {
    const blanked = new Map<number, number>();
    let [text, done] = [prefix, from];
    for (let index = first; bodies[index]?.[0] < to; index++) {
      const [open, close] = bodies[index];
      if (open < done) continue;
      blanked.set(open, index);
      text += code.slice(done, open + 1) + "\n".padEnd(close - open - 1);
      done = close;
    }
    const parsed = parse({
      ...file,
      code: text + code.slice(done, to),
      masked: undefined,
      shape: prefix ? undefined : shape
    });
    const shift = from - prefix.length;
    const opens = [...blanked.keys()];
    // A shorthand property may have one node as its key and its value.
    const shifted = new Set<Node>();
    walk(rootPath(parsed.program), parsed.childKeys, ({ node, parent }) => {
      if (prefix && !shifted.has(node))
        shifted.add(Object.assign(node, { start: node.start + shift, end: node.end + shift }));
      const index = node.type === "BlockStatement" ? blanked.get(node.start) : undefined;
      if (index === undefined)
        return Boolean(prefix) || hasOffsetWithin(opens, node.start, node.end);
      deferredBodies.add(
        Object.defineProperty(node, "body", { get: once(() => statementsOf(index, parent?.node)) })
      );
      return false;
    });
    return parsed;
  }

  function statementsOf(index: number, owner?: Node): Node[] {
    const [open, close] = bodies[index];
    const { async = true, generator = true } =
      owner && isFunction(owner) ? (owner as { async?: boolean; generator?: boolean }) : {};
    const { program } = read(
      open,
      close + 1,
      index + 1,
      `${async ? "async " : ""}function${generator ? "*" : ""} f()`
    );
    return ((program.body[0] as FunctionNode).body as { body: Node[] }).body;
  }

  try {
    return read(0, code.length, 0);
  } catch (error) {
    if (!(error instanceof StringPonyfillsError) || !error.position) throw error;
    // The whole text gives the error its right place.
    return parse(file);
  }
}
