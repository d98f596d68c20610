import type { Site } from "../sites/types.js";
import { applyEdits, type MapOptions, type Output } from "./edits/apply-edits.js";
import { type Job, planEdits } from "./edits/plan-edits.js";
import type { Parsed } from "./parsing/parse.js";

/** A file's sites, and its new text unless it stays as it is. */
export interface Result {
  sites: Site[];
  output?: Output;
}

/** `"sites only"` makes no new text. */
export type Wanted = MapOptions | "sites only";

export function rewriteParsed(job: Job, parsed: Parsed, wanted: Wanted): Result {
  const { edits, sites } = planEdits(job, parsed);
  if (edits.length === 0 || wanted === "sites only") return { sites };
  return { sites, output: applyEdits(job.file, edits, wanted) };
}
