// Turns a file's uses into what `check` lists, and labels those that their sources excuse.
import path from "node:path";
import type { Linked } from "../audit/links.js";
import type { Use } from "../audit/use.js";
import { forOutput, type Settings } from "../config/settings.js";
import { once } from "../util/once.js";
import { codeFrame, splitLines } from "./code-frame.js";
import type { Input } from "./find-inputs.js";
import { type Entry, type MappedPlace, originalFinder } from "./findings.js";
import type { UsedTargets } from "./used-targets.js";
import { isCoveredByComment, ignoreComment } from "../audit/excuses/ignore-comment.js";
import { judgedBySource } from "../audit/verdicts.js";
import { usesInSource } from "../pipeline/source-reading.js";
import { IGNORE_MARK } from "../syntax/comments.js";
import { excusingSourceOf } from "./excluded-packages.js";

/** A file whose uses all have an excuse is passed over unless `showsExcused`, which spares reading its map. */
export async function entriesOf(
  file: Linked & Input,
  uses: Use[],
  used: UsedTargets,
  showsExcused: boolean
): Promise<Entry[]> {
  if (!uses.some(({ excuse }) => showsExcused || !excuse)) return [];
  const originalOf = originalFinder(file.text(), file.filename);
  const lines = once(() => splitLines(file.text()));
  const settings = used.settingsFor(file.filename);
  const written = new Map<string, Use[]>();

  /** The build may have dropped an ignore comment. */
  async function judgedAt({ original, code }: MappedPlace, use: Use): Promise<Use> {
    const filename = path.resolve(original.file);
    if (!written.has(filename))
      written.set(filename, await usesWithComments(code(), filename, settings));
    const onItsLine = (written.get(filename) as Use[]).filter(
      ({ line, feature }) => line === original.line && feature === use.feature
    );
    const isIgnored = onItsLine.length > 0 && onItsLine.every(isCoveredByComment);
    return isIgnored
      ? { ...use, excuse: ignoreComment.name }
      : judgedBySource(use, filename, settings);
  }

  function judgedWithoutMap(use: Use): Use {
    const own = judgedBySource(use, file.filename, forOutput(settings));
    const source = own.excuse ? undefined : excusingSourceOf(use, settings);
    return source ? judgedBySource(use, source, settings) : own;
  }

  const entries: Entry[] = [];
  for (const use of uses) {
    const mapped = originalOf(use);
    const labelled = mapped && !use.excuse ? await judgedAt(mapped, use) : judgedWithoutMap(use);
    const frame = (): string => codeFrame(lines(), use);
    entries.push({ ...labelled, file: file.shown, original: mapped?.original, frame });
  }
  return entries;
}

/** None for a source that has no ignore comment. */
async function usesWithComments(
  code: string,
  filename: string,
  settings: Settings
): Promise<Use[]> {
  if (!code.includes(IGNORE_MARK)) return [];
  return (await usesInSource(code, path.extname(filename), settings)) ?? [];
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
