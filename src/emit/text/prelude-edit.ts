import { langOf, type SourceFile } from "../../parse/source-file.js";
import { type Comment, endOfLine, nextToken } from "../../parse/trivia.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { printPrelude } from "../../plan/prelude/print-prelude.js";
import { countHeaderComments } from "../../syntax/comments.js";
import { type Block, isDirective } from "../../syntax/node.js";
import { type Edit, opening, PRELUDE_NESTING } from "./edit.js";

const HASHBANG = /^\ufeff?#!/;

/** Puts the prelude below the hashbang, the directives and the comments about the file. */
export function preludeEdit(prelude: Prelude, program: Block, file: SourceFile): Edit {
  const { code } = file;
  let headerEnd = HASHBANG.test(code) ? endOfLine(code, 0) : 0;
  for (const statement of program.body) {
    if (!isDirective(statement)) break;
    headerEnd = statement.end;
  }
  const comments: Comment[] = [];
  const firstToken = nextToken(code, headerEnd, comments);
  const offset = comments.at(countHeaderComments(comments))?.start ?? firstToken;

  const newline = code[code.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  const lines = printPrelude(prelude, langOf(file).startsWith("ts"));
  // `"use strict" // note` has no semicolon of its own before the comment.
  const followsOnSameLine = headerEnd > 0 && endOfLine(code, headerEnd) > offset;
  return opening(
    offset,
    (followsOnSameLine ? newline : "") + lines.join(newline) + newline,
    PRELUDE_NESTING
  );
}
