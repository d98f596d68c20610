import { emptyAudit } from "../audit/use.js";
import { passesFilter } from "../config/file-filter.js";
import type { Project } from "../config/project.js";
import { forOutput, type Settings } from "../config/settings.js";
import { MARKUP_FILE } from "../parse/embedded-scripts.js";
import type { SourceFile } from "../parse/source-file.js";
import { auditFile, type FileAudit } from "../pipeline/audit-file.js";
import { type BuildFile, readBuild } from "../pipeline/build-reading.js";
import { failureOf, type FileError, printErrors, Progress } from "./each-file.js";
import { entriesOf, notesOnExclusions } from "./entries.js";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.js";
import { findInputs, type Input } from "./find-inputs.js";
import type { Entry, Unread } from "./findings.js";
import { inAnyEncodingAsync } from "../finish/multibyte.js";
import { type Format, printReport } from "./print-report.js";
import { readScript } from "../finish/read-script.js";
import { unreadInMarkup, whyCompressed, whyUnknown } from "./unread.js";
import { UsedTargets } from "./used-targets.js";

export interface CheckFlags {
  format: Format;
  /** Fail for what is doubtful, unserved or unread too. */
  strict?: boolean;
  /** Show every place, and not only the first few of each kind, and the uses that have an excuse. */
  all?: boolean;
}

const UNCOMPILED = /\.([cm]?ts|[jt]sx|vue|svelte|astro)$/i;

type CheckedFile = BuildFile & Input;

/** Lists what may fail on the targets, and gives the exit code. */
export async function check(paths: string[], project: Project, flags: CheckFlags): Promise<number> {
  const used = new UsedTargets(project);
  const { inputs: named, errors } = findInputs(paths, { readsMarkup: true });
  const { filter } = forOutput(project.settingsFor());
  const inputs = named.filter(({ file }) => passesFilter(filter, file));
  const isRead = ({ isScript, file }: Input): boolean => isScript || MARKUP_FILE.test(file);
  const readable = inputs.filter(isRead);
  const failures = new Map<Input, FileError>();
  const progress = new Progress(readable.length);
  const files = readable.map((input) => checkedFile(input, used, failures, progress));

  const showsExcused = Boolean(flags.all) || flags.format === "json";
  const read = await readBuild(files);
  progress.end();
  const all: Entry[][] = [];
  for (const { file, uses } of read) all.push(await entriesOf(file, uses, used, showsExcused));
  const entries = all.flat().filter(({ excuse }) => !excuse);
  const rehearsals = read.filter(({ isRehearsal }) => isRehearsal).map(({ file }) => file.shown);
  const unread = inputs.flatMap((input): Unread[] => {
    if (failures.has(input)) return [];
    const reason =
      whyCompressed(input) ?? (isRead(input) ? unreadPartOf(input, used) : whyUnknown(input));
    return reason ? [{ file: input.shown, reason }] : [];
  });

  errors.push(...failures.values());
  printErrors(errors);
  const strict = flags.strict || project.options.unserved === "error";
  const notes = notesOnExclusions(entries, project.settingsFor());
  const report = {
    files: readable.length - failures.size,
    entries,
    unread,
    errors,
    used,
    notes,
    excused: all.flat().filter(({ excuse }) => excuse),
    rehearsals
  };
  printReport(report, { ...flags, strict });
  if (errors.length > 0) return COULD_NOT_RUN;
  const fails = strict
    ? entries.length + unread.length > 0
    : entries.some(({ kind }) => kind === "unguarded");
  return fails || rehearsals.length > 0 ? FINDINGS : CLEAN;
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
    async audit() {
      progress.step();
      try {
        return await auditInput(input, forOutput(used.settingsFor(input.file)));
      } catch (error) {
        failures.set(input, failureOf(input.shown, error));
        return emptyAudit();
      }
    }
  };
}

function auditInput(input: Input, settings: Settings): Promise<FileAudit> {
  const { source, encoding } = readScript(input);
  const isUncompiled = UNCOMPILED.test(input.file);
  const read = (file: SourceFile): Promise<FileAudit> =>
    auditFile(file, settings, { isUncompiled });
  return encoding === "latin1" ? inAnyEncodingAsync(source, read) : read(source);
}

function unreadPartOf(input: Input, used: UsedTargets): string | undefined {
  if (!MARKUP_FILE.test(input.file)) return undefined;
  return unreadInMarkup(readScript(input).source, used.settingsFor(input.file));
}
