// Reads a source of a build for what its chunk cannot show: the ignore comments, and whose a use is.
import type { Use } from "../audit/use.js";
import { compileFilter } from "../config/file-filter.js";
import type { Settings } from "../config/settings.js";
import { memoize } from "../util/memoize.js";
import { auditFile } from "./audit-file.js";

/** A source that `files` leaves out still has its uses. */
const unfiltered = memoize(
  (settings: Settings): Settings => ({ ...settings, filter: compileFilter({}, settings.root) }),
  new WeakMap()
);

/** `ending` tells its language, as ".ts" does. Undefined if only its own compiler can read it. */
export async function usesInSource(
  code: string,
  ending: string,
  settings: Settings
): Promise<Use[] | undefined> {
  try {
    const source = { code, filename: `source${ending}`, langIsUnsure: true };
    const { uses, parts = [] } = await auditFile(source, unfiltered(settings));
    return [...uses, ...parts.flatMap((part) => part.uses)];
  } catch {
    return undefined;
  }
}
