import { applyEdits, type MapOptions, type Output } from "../emit/text/apply-edits.js";
import { type Job, planEdits } from "../emit/text/plan-edits.js";
import type { Parsed } from "../parse/parse.js";
import type { Site } from "../rules/types.js";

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
