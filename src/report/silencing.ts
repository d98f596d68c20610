// The ways in which a user says that a use is no problem. A build's summary and `check` share them.
import type { Problem } from "../audit/problem.js";
import { POLYFILL_PACKAGES } from "../catalogue/polyfills.js";
import { ALL_SYNTAX } from "../catalogue/syntax.js";
import { passesFilter, RUNTIME_PACKAGES } from "../config/file-filter.js";
import { forOutput, type Settings } from "../config/settings.js";
import type { SourceFile } from "../parse/source-file.js";
import { auditFile } from "../pipeline/audit-file.js";
import { IGNORE_MARK } from "../syntax/comments.js";
import { packageOf } from "./describe.js";

/** Whether `files` leaves the source out, `exclude` has "WeakRef in its-package", or it is a polyfill. */
export function isSilencedIn(
  filename: string,
  { feature, fix }: Problem,
  { exclude, filter }: Settings
): boolean {
  const owner = packageOf(filename) ?? "";
  // A polyfill tests for what it uses, but must still be parsed.
  if ([...RUNTIME_PACKAGES, ...POLYFILL_PACKAGES].includes(owner)) return fix !== "syntax";
  const names = fix === "syntax" ? [feature, ALL_SYNTAX] : [feature];
  return (
    !passesFilter(filter, filename) || names.some((name) => exclude.includes(`${name} in ${owner}`))
  );
}

/** The uses of the problem's feature in a source that has ignore comments. None in any other source. */
export async function usesAsWritten(
  source: Pick<SourceFile, "filename" | "code">,
  { feature }: Problem,
  settings: Settings
): Promise<Problem[]> {
  if (!source.code.includes(IGNORE_MARK)) return [];
  try {
    const file = { ...source, langIsUnsure: true };
    const { problems } = await auditFile(file, forOutput(settings), { syntax: "all" });
    return problems.filter((problem) => problem.feature === feature);
  } catch {
    // Only its own compiler can read it, so its comments silence nothing.
    return [];
  }
}
