import { existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Loads } from "../config/module-facts.js";
import type { Project } from "../config/project.js";
import type { Settings } from "../config/settings.js";
import { plainFileOf } from "../finish/compressed-copies.js";
import { Finisher, type PinnedScript } from "../finish/finisher.js";
import { pinFinder } from "../finish/pinned-scripts.js";
import { isPage } from "../parse/embedded-scripts.js";
import { canResolveGuards } from "../plan/prelude/can-resolve-guards.js";
import { DebugReport } from "../report/debug-report.js";
import { asText, count } from "../report/describe.js";
import { addTo } from "../util/add-to.js";
import type { Site } from "../rules/site.js";
import { StringPonyfillsError } from "../util/error.js";
import { memoize } from "../util/memoize.js";
import { isFile } from "../util/paths.js";
import { writeAtomically } from "../util/write-atomically.js";
import { eachFile, failureOf, printErrors } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.js";
import { findInputs, type Input, show } from "./find-inputs.js";
import { readBytes } from "../finish/read-script.js";
import { print, printJson } from "./terminal.js";
import { UsedTargets } from "./used-targets.js";

export interface RewriteFlags {
  outDir: string;
  overwrite?: boolean;
  sourceMaps?: boolean;
  pages?: boolean;
  json?: boolean;
}

/** Writes the inputs to the output folder, scripts rewritten, and returns the exit code. */
export function rewrite(paths: string[], project: Project, flags: RewriteFlags): number {
  const used = new UsedTargets(project);
  const outDir = path.resolve(flags.outDir);
  if (isFile(outDir))
    throw new StringPonyfillsError(`--out-dir names the file ${flags.outDir}. Name a folder.`);
  const { inputs, base, errors } = findInputs(paths, {
    skippedFolder: outDir,
    readsMarkup: flags.pages
  });
  const destinationOf = (file: string): string => path.join(outDir, path.relative(base, file));
  if (!flags.overwrite) refuseToOverwrite(inputs, destinationOf);

  const extensions = movedExtensions(project.settingsFor(), inputs, destinationOf);
  const hasPage = inputs.some(({ file }) => isPage(file));
  const loadsAt = (destination: string): Loads => {
    if (project.options.absoluteImports) return "always";
    return hasPage || !canResolveGuards(destination) ? "if-not-a-guard" : "if-it-loads-packages";
  };
  const sitesByFile = new Map<string, Site[][]>();
  // The parser's thread keeps what it has worked out for as long as it gets the same object.
  const withExtensions = memoize((settings: Settings): Settings => ({ ...settings, extensions }));
  const finisher = new Finisher({
    settingsFor: (file) => withExtensions(used.settingsFor(file)),
    pinOf: pinFinder({ root: base }),
    onSites: ({ filename }, sites) => addTo(sitesByFile, filename, sites),
    onRefusal: ({ filename }, error) => errors.push(failureOf(show(filename), error))
  });
  const isWanted = ({ file, isScript }: Input): boolean =>
    isScript || (Boolean(flags.pages) && isPage(file));

  const written: WrittenScript[] = [];
  const report = new DebugReport();
  const replaced = new Set<string>();
  function finish(input: Input): void {
    const { file, shown } = input;
    const destination = destinationOf(file);
    const job = { input, destination, loads: loadsAt(destination), addsMap: flags.sourceMaps };
    for (const one of finisher.finishFile(job)) replaced.add(one);
    const sites = sitesByFile.get(file)?.flat() ?? [];
    written.push({ file: shown, output: show(destination), sites });
    report.add(used.settingsFor(file), file, sites);
  }
  const failures = eachFile(inputs.filter(isWanted), finish);
  const failed = new Set(failures.map(({ file }) => file));
  const others = inputs.filter(
    ({ file, shown }) => !replaced.has(file) && !failed.has(plainFileOf(shown))
  );
  errors.push(...failures, ...eachFile(others, ({ file }) => copy(file, destinationOf(file))));

  printErrors(errors);
  const pinned = finisher.pinned.map((one) => ({
    ...one,
    file: show(one.file),
    pinnedIn: show(one.pinnedIn)
  }));
  if (flags.json) {
    const named = pinned.length > 0 ? pinned : undefined;
    printJson({ files: written, pinned: named, targets: used.sources(), errors });
  } else {
    if (project.options.debug) report.flush();
    printTotals(written, outDir);
    print(...pinned.map(describePinned), ...used.describe());
  }
  return errors.length > 0 ? COULD_NOT_RUN : CLEAN;
}

function copy(file: string, destination: string): void {
  if (destination === file) return;
  writeAtomically([{ file: destination, content: readBytes(file), mode: statSync(file).mode }]);
}

function describePinned({ file, line, pinnedIn }: PinnedScript): string {
  const script = line ? `the inline script at ${file}:${line}` : file;
  return asText(
    `Left ${script} unguarded, as its hash stands in ${pinnedIn}. Take the hash after the rewrite, or do without it.`
  );
}

interface WrittenScript {
  file: string;
  output: string;
  sites: Site[];
}

function printTotals(written: WrittenScript[], outDir: string): void {
  const sites = written.flatMap((entry) => entry.sites);
  const total = (action: Site["action"]): number =>
    sites.filter((site) => site.action === action).length;
  const pages = written.filter(({ file }) => isPage(file)).length;
  const files =
    count(written.length - pages, "script") + (pages > 0 ? ` and ${count(pages, "page")}` : "");
  print(`Guarded ${count(total("guarded"), "site")}, and wrote ${files} to ${show(outDir)}.`);
  if (total("doubtful") > 0)
    print(
      `Left ${count(total("doubtful"), "doubtful site")}. Run "string-ponyfills check" on the output to see where.`
    );
}

function refuseToOverwrite(inputs: Input[], destinationOf: (file: string) => string): void {
  const real = (file: string): string => (existsSync(file) ? realpathSync(file) : file);
  const sources = new Set(inputs.map(({ file }) => real(file)));
  const clash = inputs
    .map(({ file }) => destinationOf(file))
    .find((file) => sources.has(real(file)));
  if (clash) {
    throw new StringPonyfillsError(
      `The output would replace the input ${show(clash)}. Choose another --out-dir, or pass --overwrite.`
    );
  }
}

/** An extension's module that is among the inputs is imported from where it is written to. */
function movedExtensions(
  settings: Settings,
  inputs: Input[],
  destinationOf: (file: string) => string
): Settings["extensions"] {
  const extensions = [...settings.extensions].map(([name, extension]) => {
    const moves = inputs.some(({ file }) => file === extension.file);
    const specifier = moves
      ? destinationOf(path.resolve(settings.root, extension.specifier))
      : extension.specifier;
    return [name, { ...extension, specifier }] as const;
  });
  return new Map(extensions);
}
