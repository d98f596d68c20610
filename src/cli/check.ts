import { type Audit, type AuditRequest, emptyAudit, type Problem } from "../audit/problem.js";
import type { Project } from "../config/project.js";
import type { Settings } from "../config/settings.js";
import { MARKUP_FILE } from "../parse/embedded-scripts.js";
import type { SourceFile } from "../parse/source-file.js";
import { auditFile } from "../pipeline/audit-file.js";
import { type BuildFile, readBuild } from "../pipeline/build-reading.js";
import { isSilenced } from "../report/describe.js";
import { once } from "../util/once.js";
import { codeFrame, splitLines } from "./code-frame.js";
import { failureOf, type FileError, printErrors, Progress } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.js";
import { findInputs, type Input } from "./find-inputs.js";
import { type Entry, originalFinder, type Unread } from "./findings.js";
import { inAnyEncoding } from "./multibyte.js";
import { type Format, printReport } from "./print-report.js";
import { readScript } from "./read-script.js";
import { unreadInMarkup, whyUnknown } from "./unread.js";
import { UsedTargets } from "./used-targets.js";

export interface CheckFlags {
  format: Format;
  /** Fail for what is doubtful, unserved or unread too. */
  strict?: boolean;
  /** Show every place, and not only the first few of each kind. */
  all?: boolean;
}

const UNCOMPILED = /\.([cm]?ts|[jt]sx|vue|svelte|astro)$/i;

type CheckedFile = BuildFile & Input;

/** Lists what may fail on the targets, and gives the exit code. */
export async function check(paths: string[], project: Project, flags: CheckFlags): Promise<number> {
  const used = new UsedTargets(project);
  const { inputs, errors } = findInputs(paths, { readsMarkup: true });
  const isRead = ({ isScript, file }: Input): boolean => isScript || MARKUP_FILE.test(file);
  const readable = inputs.filter(isRead);
  const failures = new Map<Input, FileError>();
  const progress = new Progress(readable.length);
  const files = readable.map((input) => checkedFile(input, used, failures, progress));

  const problemsOf = await readBuild(files);
  progress.end();
  const entries: Entry[] = [];
  for (const file of files) entries.push(...entriesOf(file, await problemsOf(file), used));
  const unread = inputs.flatMap((input): Unread[] => {
    if (failures.has(input)) return [];
    const reason = isRead(input) ? unreadPartOf(input, used) : whyUnknown(input);
    return reason ? [{ file: input.shown, reason }] : [];
  });

  errors.push(...failures.values());
  printErrors(errors);
  printReport({ files: readable.length - failures.size, entries, unread, errors, used }, flags);
  if (errors.length > 0) return COULD_NOT_RUN;
  const fails = flags.strict
    ? entries.length + unread.length > 0
    : entries.some(({ kind }) => kind === "unguarded");
  return fails ? FINDINGS : CLEAN;
}

function checkedFile(
  input: Input,
  used: UsedTargets,
  failures: Map<Input, FileError>,
  progress: Progress
): CheckedFile {
  return {
    ...input,
    filename: input.file,
    text: () => (failures.has(input) ? "" : readScript(input).source.code),
    audit(wishes) {
      progress.step();
      try {
        return auditInput(input, used.settingsFor(input.file), wishes);
      } catch (error) {
        failures.set(input, failureOf(input.shown, error));
        return emptyAudit();
      }
    }
  };
}

function auditInput(input: Input, settings: Settings, wishes: Partial<AuditRequest>): Audit {
  const { source, encoding } = readScript(input);
  // What is still to be compiled may have any syntax.
  const request = { ...wishes, namesSyntax: !UNCOMPILED.test(input.file) };
  const read = (file: SourceFile): Audit => auditFile(file, settings, request);
  return encoding === "latin1" ? inAnyEncoding(source, read) : read(source);
}

function unreadPartOf(input: Input, used: UsedTargets): string | undefined {
  if (!MARKUP_FILE.test(input.file)) return undefined;
  return unreadInMarkup(readScript(input).source, used.settingsFor(input.file));
}

function entriesOf(file: CheckedFile, problems: Problem[], used: UsedTargets): Entry[] {
  const open = problems.filter(({ isIgnored }) => !isIgnored);
  if (open.length === 0) return [];
  const originalOf = originalFinder(file.text(), file.filename);
  const lines = once(() => splitLines(file.text()));
  const { exclude } = used.settingsFor(file.filename);
  return open
    .map((problem): Entry => ({
      ...problem,
      file: file.shown,
      original: originalOf(problem),
      frame: () => codeFrame(lines(), problem)
    }))
    .filter((entry) => !isSilenced(entry, entry.original?.file ?? file.filename, exclude));
}
