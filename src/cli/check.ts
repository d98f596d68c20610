import type { Project } from "../config/project.js";
import type { Settings } from "../config/settings.js";
import { embeddedScripts, filesWithin, MARKUP_FILE } from "../parse/embedded-scripts.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Result } from "../pipeline/job.js";
import { installedBy, type Shipped } from "../report/summary.js";
import { once } from "../util/once.js";
import { codeFrame, splitLines } from "./code-frame.js";
import { eachFile, printErrors } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.js";
import { findInputs, type Input } from "./find-inputs.js";
import { type Entry, originalFinder, type Unread } from "./findings.js";
import { type Format, printReport } from "./print-report.js";
import { readScript, rewriteAsSaved, type Script } from "./read-script.js";
import { unreadInMarkup, unreadInScript, whyUnknown } from "./unread.js";
import { UsedTargets } from "./used-targets.js";

export interface CheckFlags {
  format: Format;
  /** Fail for what is doubtful, unserved or unread too. */
  strict?: boolean;
  /** Show every place, and not only the first few of each kind. */
  all?: boolean;
}

/** Lists what may fail on the targets, and returns the exit code. */
export function check(paths: string[], project: Project, flags: CheckFlags): number {
  const used = new UsedTargets(project);
  const { inputs, errors } = findInputs(paths, { readsMarkup: true });
  const isRead = ({ isScript, file }: Input): boolean => isScript || MARKUP_FILE.test(file);
  const siblings = inputs.filter(({ isScript }) => isScript).map(({ file }) => file);
  const found: Entry[] = [];
  const modules: Shipped[] = [];
  const unread = inputs.flatMap((input): Unread[] => {
    const reason = isRead(input) ? undefined : whyUnknown(input);
    return reason ? [{ file: input.shown, reason }] : [];
  });

  const readable = inputs.filter(isRead);
  const failures = eachFile(readable, (input) => {
    const script = readScript(input, siblings);
    const { results, skipped } = audit(script, used.settingsFor(input.file));
    if (skipped) unread.push({ file: input.shown, reason: skipped });
    modules.push(
      { filename: input.file },
      ...results.map(({ notes }) => ({ filename: input.file, notes }))
    );
    for (const entry of entriesOf(results, input, script.source.code)) found.push(entry);
  });
  errors.push(...failures);

  const isInstalled = installedBy(modules);
  const entries = found.filter(
    ({ kind, site }) => kind !== "unserved" || !isInstalled(site.method)
  );
  printErrors(errors);
  printReport({ files: readable.length - failures.length, entries, unread, errors, used }, flags);
  if (errors.length > 0) return COULD_NOT_RUN;
  const fails = flags.strict
    ? entries.length + unread.length > 0
    : entries.some(({ kind }) => kind === "unguarded");
  return fails ? FINDINGS : CLEAN;
}

function audit(script: Script, settings: Settings): { results: Result[]; skipped?: string } {
  const { source } = script;
  const read = (part: SourceFile): Result =>
    rewriteAsSaved({ ...script, source: part }, settings, { only: "audit", naming: "bundles" });
  if (!MARKUP_FILE.test(source.filename))
    return { results: [read(source)], skipped: unreadInScript(source.code) };
  const scripts = embeddedScripts(source.code, source.filename);
  return {
    results: filesWithin(source, scripts).map(read),
    skipped: unreadInMarkup(source, scripts, settings)
  };
}

function entriesOf(results: Result[], { file, shown }: Input, code: string): Entry[] {
  const places = results.flatMap(({ sites, notes }): Omit<Entry, "file">[] => [
    ...sites
      .filter(({ action }) => action !== "ignored")
      .map((site) => ({
        site,
        kind: site.action === "guarded" ? ("unguarded" as const) : ("doubtful" as const)
      })),
    ...(notes?.uses ?? []).map(({ feature: method, browsers, line, column, fix }) => ({
      site: { method, browsers, line, column },
      kind: "unserved" as const,
      fix
    }))
  ]);
  if (places.length === 0) return [];
  const lines = once(() => splitLines(code));
  const originalOf = originalFinder(code, file);
  return places.map((place) => ({
    ...place,
    file: shown,
    original: originalOf(place.site),
    frame: () => codeFrame(lines(), place.site)
  }));
}
