import type * as Oxc from "oxc-parser";
import type { Tree } from "../analysis/analyze-file.js";
import type { Lang } from "../config/module-facts.js";
import { type Block, type ChildKeys, startOf } from "../syntax/node.js";
import { StringPonyfillsError } from "../util/error.js";
import { findVariable, hasOffsetWithin } from "./mentions.js";
import { oxcChildKeys, parseWithOxc } from "./oxc.js";
import { positionFinder } from "./positions.js";
import { langOf, type SourceFile } from "./source-file.js";

export interface Parsed {
  program: Block;
  comments: readonly Oxc.Comment[];
  childKeys: ChildKeys;
}

/** Only CommonJS allows a top-level `return`, and only a module some uses of `await`. */
const SOURCE_TYPES = ["unambiguous", "commonjs", "module"] as const;
const OTHER_LANGS: Lang[] = ["jsx", "ts", "tsx"];
const STRAY_IN_JSX_TEXT = /^Unexpected token\. Did you mean `\{'[>}]'\}`/;
/** Each takes another parse. A file with more gets the parser's own error. */
const MOST_STRAYS = 500;
/** A scope with fewer characters is walked sooner than its text is searched. */
const LONG_SCOPE = 5000;
const MARKED_HASHBANG = "\ufeff#!";

/** May throw to keep the parser from reading a file in a language. */
export type BeforeParsing = (file: SourceFile, lang: Lang) => void;

/** Takes whatever the parser can make a whole tree of: to refuse it is the compiler's job. */
export function parse(file: SourceFile, beforeParsing?: BeforeParsing): Parsed {
  const given = file.masked ?? file.code;
  // The parser takes a hashbang only at offset 0. Swapping it with the byte-order mark keeps every offset.
  const code = given.startsWith(MARKED_HASHBANG) ? given.replace(MARKED_HASHBANG, "#! ") : given;
  let firstError: Oxc.OxcError | undefined;
  for (const lang of new Set([langOf(file), ...(file.langIsUnsure ? OTHER_LANGS : [])])) {
    beforeParsing?.(file, lang);
    let best: Oxc.ParseResult | undefined;
    for (const sourceType of SOURCE_TYPES) {
      const result = parseLeniently(file.filename, code, {
        lang,
        sourceType,
        preserveParens: true
      });
      const error = errorOf(result);
      firstError ??= error;
      if (!error || (!best && result.program.body.length > 0)) best = result;
      if (!error) break;
    }
    if (best) {
      const program = best.program as unknown as Block;
      return { program, comments: best.comments, childKeys: oxcChildKeys() };
    }
  }
  throw syntaxError(file, firstError as Oxc.OxcError);
}

/** Compilers take `>` and `}` in JSX text, where oxc stops. They are blanked, one at a time. */
function parseLeniently(
  filename: string,
  code: string,
  options: Oxc.ParserOptions
): Oxc.ParseResult {
  for (let strays = 0; ; strays++) {
    const result = parseWithOxc(filename, code, options);
    const stray = result.errors.find(({ message }) => STRAY_IN_JSX_TEXT.test(message))?.labels[0];
    if (!stray || strays === MOST_STRAYS) return result;
    code = `${code.slice(0, stray.start)} ${code.slice(stray.start + 1)}`;
  }
}

/** The last error is the one that stopped the parser. */
function errorOf({ errors }: Oxc.ParseResult): Oxc.OxcError | undefined {
  return errors.findLast(({ severity }) => (severity as string) === "Error");
}

function syntaxError(file: SourceFile, { message, labels }: Oxc.OxcError): StringPonyfillsError {
  const position = positionFinder(file.code, file.origin)(labels[0]?.start ?? 0);
  return new StringPonyfillsError(
    `${file.shownAs ?? file.filename}:${position.line}:${position.column}: ${message}\n` +
      "Mend the syntax, or, if this is not JavaScript, JSX or TypeScript, leave the file out.",
    position
  );
}

/** With `mayGuess`, rare uses of a variable are passed over, so no rewrite may rest on it. */
export const treeOf = (
  { program, childKeys, comments }: Parsed,
  { code, filename }: SourceFile,
  mayGuess: boolean
): Tree => ({
  filename,
  program,
  childKeys,
  code,
  hasHtmlComment: comments.some(({ start }) => code[start] === "<" || code[start] === "-"),
  mayUse: (name) => code.includes(name),
  searchText(name, scope, isWritten) {
    if (scope.end - scope.start < LONG_SCOPE) return undefined;
    const offsets = findVariable(code, name, scope, mayGuess && isWritten === true);
    return offsets && ((node) => hasOffsetWithin(offsets, startOf(node), node.end));
  }
});
