// From the files that a build ships to the verdict on each of their uses.
import { emptyAudit, type Use } from "../audit/use.js";
import { NEVER_LOWERED } from "../catalogue/syntax.js";
import { passesFilter } from "../config/file-filter.js";
import { forOutput, type Settings } from "../config/settings.js";
import { messageOf } from "../util/error.js";
import { shownFrom } from "../util/paths.js";
import { auditFile } from "./audit-file.js";
import { type BuildFile, readBuild } from "./build-reading.js";
import { nameOfShipped, type Shipped } from "./shipped.js";
import { type TracedUse, traceUses } from "./tracing.js";

export interface Verdict {
  /** Those that matter to the stated targets, with or without an excuse, but for the syntax that a lower target mends. */
  uses: TracedUse[];
  /** The files with such syntax. */
  withNewSyntax: string[];
  /** Why each file that could not be read was not. */
  unread: string[];
  /** A file that holds a rehearsal's guards, though this build is none. */
  rehearsal?: string;
}

export async function judgeShipped(
  shipped: Shipped[],
  settings: Settings,
  isTargetTooNew: boolean
): Promise<Verdict> {
  const verdict: Verdict = { uses: [], withNewSyntax: [], unread: [] };
  const files = shipped
    .filter(({ filename }) => passesFilter(forOutput(settings).filter, filename))
    .map((file) => readable(file, forOutput(settings), verdict.unread));

  for (const { file, uses, isRehearsal } of await readBuild(files)) {
    // Another plugin, or a library's own build, may have had the option.
    if (isRehearsal && !settings.options.rehearse) verdict.rehearsal ??= file.filename;
    const isOfTarget = ({ fix, feature }: Use): boolean =>
      fix === "syntax" && isTargetTooNew && !file.isAsset && !NEVER_LOWERED.includes(feature);
    const stated = onStatedTargets(uses, settings);
    if (stated.some((use) => isOfTarget(use) && !use.excuse))
      verdict.withNewSyntax.push(file.filename);
    const others = stated.filter((use) => !isOfTarget(use));
    verdict.uses = verdict.uses.concat(await traceUses(file, others, settings));
  }
  return verdict;
}

/** Whatever goes wrong in reading it becomes a line in `unread`. */
function readable(file: Shipped, settings: Settings, unread: string[]): Shipped & BuildFile {
  const { filename } = file;
  const shownAs = shownFrom(settings.root, nameOfShipped(file));
  return {
    ...file,
    async audit() {
      try {
        const source = { filename, shownAs, code: file.text(), isPrinted: !file.isAsset };
        return await auditFile(source, settings);
      } catch (error) {
        const [cause] = messageOf(error).split("\n");
        unread.push(cause.startsWith(shownAs) ? cause : `${shownAs}: ${cause}`);
        return emptyAudit();
      }
    }
  };
}

function onStatedTargets(uses: Use[], { stated }: Settings): Use[] {
  const ids = new Set(stated.map(({ id }) => id));
  return uses
    .map((use) => ({ ...use, browsers: use.browsers.filter((id) => ids.has(id)) }))
    .filter(({ browsers }) => browsers.length > 0);
}
