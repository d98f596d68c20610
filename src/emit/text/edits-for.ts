import type { SourceFile } from "../../parse/source-file.js";
import { nestingOf } from "../../plan/nesting.js";
import type { Plan } from "../../plan/plan-rewrites.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import type { Wrap } from "../../plan/rewrite.js";
import type { Block } from "../../syntax/node.js";
import { guardCalls, viewCall } from "./calls.js";
import { chainEdits } from "./chain-edits.js";
import { arrange, closing, type Edit, opening } from "./edit.js";
import { foldEdits } from "./fold-edits.js";
import { preludeEdit } from "./prelude-edit.js";

/** The insertions that carry a plan out, in the order of the text. */
export function editsFor(plan: Plan, prelude: Prelude, program: Block, file: SourceFile): Edit[] {
  const { code } = file;
  const edits = plan.rewrites.flatMap((rewrite) => {
    if (rewrite.kind === "wrap") return wrapEdits(rewrite, plan, prelude);
    return rewrite.kind === "chain" ? chainEdits(rewrite, code, prelude) : foldEdits(rewrite, code);
  });
  return arrange(code, [...edits, preludeEdit(prelude, program, file)]);
}

function wrapEdits(wrap: Wrap, plan: Plan, prelude: Prelude): Edit[] {
  const { start, end } = wrap.target.node;
  const [before, after] = (wrap.asView ? viewCall : guardCalls)(wrap.guards, prelude);
  const [open, close] = plan.opensNew(wrap.target) ? ["(", ")"] : ["", ""];
  const nesting = nestingOf(wrap);
  return [opening(start, open + before, nesting), closing(end, after + close, nesting)];
}
