import type { SourceFile } from "../../parse/source-file.js";
import { nestingOf } from "../../plan/nesting.js";
import type { Plan } from "../../plan/plan-rewrites.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { helper, printLiteral } from "../../plan/prelude/print-calls.js";
import type { Literal, Rename, Wrap } from "../../plan/rewrite.js";
import { type Block, isProperty } from "../../syntax/node.js";
import { guardCalls, viewCall } from "./calls.js";
import { chainEdits } from "./chain-edits.js";
import { arrange, closing, type Edit, opening, replacing } from "./edit.js";
import { enclosureEdits } from "./enclosure-edits.js";
import { foldEdits } from "./fold-edits.js";
import { preludeEdit } from "./prelude-edit.js";

/** The insertions that carry a plan out, in the order of the text. */
export function editsFor(plan: Plan, prelude: Prelude, program: Block, file: SourceFile): Edit[] {
  const { code } = file;
  const edits = plan.rewrites.flatMap((rewrite) => {
    if (rewrite.kind === "wrap") return wrapEdits(rewrite, plan, prelude);
    if (rewrite.kind === "literal") return literalEdit(rewrite, plan, prelude);
    if (rewrite.kind === "rename") return renameEdit(rewrite, plan, prelude);
    return rewrite.kind === "chain" ? chainEdits(rewrite, code, prelude) : foldEdits(rewrite, code);
  });
  const repeated = plan.enclosures.flatMap((body) => enclosureEdits(body, prelude, file));
  return arrange(code, [...edits, ...repeated, preludeEdit(prelude, program, file)]);
}

function renameEdit({ target, slug }: Rename, plan: Plan, prelude: Prelude): Edit {
  const { start, end } = target.node;
  const call = `${helper(slug, prelude)}()`;
  const isShorthand = target.parent?.node.start === start && isProperty(target.parent.node);
  if (isShorthand) return closing(end, `: ${call}`, target.depth);
  return replacing(start, end - start, plan.opensNew(target) ? `(${call})` : call);
}

function literalEdit(literal: Literal, plan: Plan, prelude: Prelude): Edit {
  const { start, end } = literal.target.node;
  const call = printLiteral(literal, prelude);
  return replacing(start, end - start, plan.opensNew(literal.target) ? `(${call})` : call);
}

function wrapEdits(wrap: Wrap, plan: Plan, prelude: Prelude): Edit[] {
  const { start, end } = wrap.target.node;
  const [before, after] = (wrap.asView ? viewCall : guardCalls)(wrap.guards, prelude);
  const [open, close] = plan.opensNew(wrap.target) ? ["(", ")"] : ["", ""];
  const nesting = nestingOf(wrap);
  return [opening(start, open + before, nesting), closing(end, after + close, nesting)];
}
