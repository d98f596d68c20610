import type * as Oxc from "oxc-parser";
import { StringPonyfillsError } from "../../error.js";
import type { Block, ChildKeys } from "../../sites/node.js";
import { oxcChildKeys, parseWithOxc } from "./oxc.js";
import { positionFinder } from "./positions.js";
import { langOf, type SourceFile } from "../source-file.js";

export interface Parsed {
  program: Block;
  comments: readonly Oxc.Comment[];
  childKeys: ChildKeys;
}

export function parse(file: SourceFile): Parsed {
  const first = parseAs(file, "unambiguous");
  let result = first;
  // Only CommonJS allows a top-level `return`, and only a module some uses of `await`.
  for (const sourceType of ["commonjs", "module"] as const) {
    if (errorOf(result)) result = parseAs(file, sourceType);
  }
  const error = errorOf(result) && errorOf(first);
  if (error) throw syntaxError(file, error);
  const { program, comments } = result;
  return { program: program as unknown as Block, comments, childKeys: oxcChildKeys() };
}

function parseAs(file: SourceFile, sourceType: Oxc.ParserOptions["sourceType"]): Oxc.ParseResult {
  // The parser takes a hashbang only at offset 0. Swapping it with the mark keeps every offset.
  const code = file.code.startsWith("\ufeff#!") ? `#! ${file.code.slice(3)}` : file.code;
  return parseWithOxc(file.filename, code, {
    lang: langOf(file),
    sourceType,
    preserveParens: true
  });
}

function errorOf({ errors }: Oxc.ParseResult): Oxc.OxcError | undefined {
  return errors.find(({ severity }) => (severity as string) === "Error");
}

function syntaxError(file: SourceFile, { message, labels }: Oxc.OxcError): StringPonyfillsError {
  const position = positionFinder(file.code)(labels[0]?.start ?? 0);
  return new StringPonyfillsError(
    `${file.shownAs ?? file.filename}:${position.line}:${position.column}: ${message}\n` +
      "Mend the syntax, or, if this is not JavaScript, JSX or TypeScript, leave the file out.",
    position
  );
}
