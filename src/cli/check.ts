import type { Audit } from "../audit/problem.js";
import { type ReadFile, withoutInstalled } from "../audit/reach.js";
import { withoutServedTexts } from "../audit/travel.js";
import type { Project } from "../config/project.js";
import type { Settings } from "../config/settings.js";
import { MARKUP_FILE } from "../parse/embedded-scripts.js";
import type { SourceFile } from "../parse/source-file.js";
import { auditFile } from "../pipeline/rewrite-file.js";
import { isSilenced } from "../report/describe.js";
import { once } from "../util/once.js";
import { codeFrame, splitLines } from "./code-frame.js";
import { eachFile, printErrors } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.js";
import { findInputs, type Input } from "./find-inputs.js";
import { type Entry, originalFinder, type Unread } from "./findings.js";
import { inAnyEncoding } from "./multibyte.js";
import { type Format, printReport } from "./print-report.js";
import { readScript } from "./read-script.js";
import { unreadInMarkup, unreadInScript, whyUnknown } from "./unread.js";
import { UsedTargets } from "./used-targets.js";

export interface CheckFlags {
  format: Format;
  /** Fail for what is doubtful, unserved or unread too. */
  strict?: boolean;
  /** Show every place, and not only the first few of each kind. */
  all?: boolean;
}

const UNCOMPILED = /\.([cm]?ts|[jt]sx|vue|svelte|astro)$/i;

/** Lists what may fail on the targets, and returns the exit code. */
export function check(paths: string[], project: Project, flags: CheckFlags): number {
  const used = new UsedTargets(project);
  const { inputs, errors } = findInputs(paths, { readsMarkup: true });
  const isRead = ({ isScript, file }: Input): boolean => isScript || MARKUP_FILE.test(file);
  const siblings = new Map(
    inputs.filter(({ isScript }) => isScript).map(({ file }) => [file, undefined])
  );
  const files: (ReadFile & { shown: string; settings: Settings })[] = [];
  const unread = inputs.flatMap((input): Unread[] => {
    const reason = isRead(input) ? undefined : whyUnknown(input);
    return reason ? [{ file: input.shown, reason }] : [];
  });

  const readable = inputs.filter(isRead);
  const failures = eachFile(readable, (input) => {
    const { source, encoding } = readScript(input, siblings);
    const { filename, code } = source;
    const settings = used.settingsFor(filename);
    // What is still to be compiled may have any syntax.
    const read = (file: SourceFile): Audit => auditFile(file, settings, !UNCOMPILED.test(filename));
    files.push({
      filename,
      code,
      shown: input.shown,
      settings,
      ...(encoding === "latin1" ? inAnyEncoding(source, read) : read(source))
    });
    const reason = MARKUP_FILE.test(filename)
      ? unreadInMarkup(source, settings)
      : unreadInScript(code);
    if (reason) unread.push({ file: input.shown, reason });
  });
  errors.push(...failures);

  const entries = withoutServedTexts(withoutInstalled(files)).flatMap(
    ({ filename, code, shown, settings, problems }) => {
      const lines = once(() => splitLines(code));
      const originalOf = once(() => originalFinder(code, filename));
      return problems
        .map((problem): Entry => ({
          ...problem,
          file: shown,
          original: originalOf()(problem),
          frame: () => codeFrame(lines(), problem)
        }))
        .filter(
          (entry) =>
            !entry.isIgnored &&
            !isSilenced(entry, entry.original?.file ?? filename, settings.exclude)
        );
    }
  );
  printErrors(errors);
  printReport({ files: readable.length - failures.length, entries, unread, errors, used }, flags);
  if (errors.length > 0) return COULD_NOT_RUN;
  const fails = flags.strict
    ? entries.length + unread.length > 0
    : entries.some(({ kind }) => kind === "unguarded");
  return fails ? FINDINGS : CLEAN;
}
