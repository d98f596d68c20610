import { langOf, type SourceFile } from "../../parse/source-file.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { printPrelude } from "../../plan/prelude/print-prelude.js";
import { isDirective } from "../../syntax/node.js";
import type { Path } from "../../syntax/walk.js";
import { closing, type Edit, opening, PRELUDE_NESTING } from "./edit.js";

/** Repeats the inline helpers in a function's body, below its directives. */
export function enclosureEdits({ node, depth }: Path, prelude: Prelude, file: SourceFile): Edit[] {
  const text = printPrelude({ ...prelude, imports: [] }, langOf(file).startsWith("ts")).join("\n");
  const nesting = depth - 1;
  if (node.type !== "BlockStatement")
    return [opening(node.start, `{${text} return `, nesting), closing(node.end, "}", nesting)];
  const first = node.body.find((statement) => !isDirective(statement));
  return [opening(first?.start ?? node.end - 1, `;${text}`, PRELUDE_NESTING)];
}
