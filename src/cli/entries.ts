// Turns a file's problems into what `check` lists, less those that the user has silenced.
import path from "node:path";
import type { Linked } from "../audit/links.js";
import type { Problem } from "../audit/problem.js";
import { forOutput, type Settings } from "../config/settings.js";
import { isSilencedIn, usesAsWritten } from "../report/silencing.js";
import { once } from "../util/once.js";
import { codeFrame, splitLines } from "./code-frame.js";
import { isFromExcludedPackage } from "./excluded-packages.js";
import type { Input } from "./find-inputs.js";
import { type Entry, type MappedPlace, originalFinder } from "./findings.js";
import type { UsedTargets } from "./used-targets.js";

export async function entriesOf(
  file: Linked & Input,
  problems: Problem[],
  used: UsedTargets
): Promise<Entry[]> {
  const open = problems.filter(({ isIgnored }) => !isIgnored);
  if (open.length === 0) return [];
  const originalOf = originalFinder(file.text(), file.filename);
  const lines = once(() => splitLines(file.text()));
  const settings = used.settingsFor(file.filename);
  const entries: Entry[] = [];
  for (const problem of open) {
    const mapped = originalOf(problem);
    const isSilenced = mapped
      ? await isSilencedAt(mapped, problem, settings)
      : isSilencedIn(file.filename, problem, forOutput(settings)) ||
        isFromExcludedPackage(problem, settings);
    const frame = (): string => codeFrame(lines(), problem);
    if (!isSilenced)
      entries.push({ ...problem, file: file.shown, original: mapped?.original, frame });
  }
  return entries;
}

/** By the options, or by an ignore comment that the build has dropped. */
async function isSilencedAt(
  { original, code }: MappedPlace,
  problem: Problem,
  settings: Settings
): Promise<boolean> {
  const filename = path.resolve(original.file);
  if (isSilencedIn(filename, problem, settings)) return true;
  const uses = await usesAsWritten({ filename, code: code() }, problem, settings);
  const onItsLine = uses.filter(({ line }) => line === original.line);
  return onItsLine.length > 0 && onItsLine.every(({ isIgnored }) => isIgnored);
}

/** Only a source map tells which package or source file a piece of a bundle came from. */
export function notesOnExclusions(entries: Entry[], { exclude, options }: Settings): string[] {
  const unmapped = entries.filter(({ original }) => !original);
  const idle = exclude.filter((item) =>
    unmapped.some(({ feature, fix }) =>
      [feature, fix].some((name) => item.startsWith(`${name} in `))
    )
  );
  const notes = idle.map(
    (item) =>
      `"${item}" does not cover each use above. Without source maps, a use counts as a package's only if the code around it is found there.`
  );
  if (unmapped.length > 0 && options.files)
    notes.push(
      'Without source maps, check cannot tell which parts of a bundle the option "files" leaves out, so they count too.'
    );
  return notes;
}
