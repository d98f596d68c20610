import { existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Loads } from "../config/module-facts.js";
import type { Project } from "../config/project.js";
import type { Settings } from "../config/settings.js";
import { isPage } from "../parse/embedded-scripts.js";
import { canResolveGuards } from "../plan/prelude/can-resolve-guards.js";
import { DebugReport } from "../report/debug-report.js";
import { count } from "../report/describe.js";
import type { Site } from "../rules/site.js";
import { StringPonyfillsError } from "../util/error.js";
import { isFile } from "../util/paths.js";
import { writeAtomically } from "../util/write-atomically.js";
import { eachFile, printErrors } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.js";
import { findInputs, type Input, show } from "./find-inputs.js";
import { readBytes } from "./read-script.js";
import { rewriteScript } from "./rewrite-script.js";
import { print, printJson } from "./terminal.js";
import { UsedTargets } from "./used-targets.js";

export interface RewriteFlags {
  outDir: string;
  overwrite?: boolean;
  sourceMaps?: boolean;
  json?: boolean;
}

/** Writes the inputs to the output folder, scripts rewritten, and returns the exit code. */
export function rewrite(paths: string[], project: Project, flags: RewriteFlags): number {
  const used = new UsedTargets(project);
  const outDir = path.resolve(flags.outDir);
  if (isFile(outDir))
    throw new StringPonyfillsError(`--out-dir names the file ${flags.outDir}. Name a folder.`);
  const { inputs, base, errors } = findInputs(paths, { skippedFolder: outDir });
  const destinationOf = (file: string): string => path.join(outDir, path.relative(base, file));
  if (!flags.overwrite) refuseToOverwrite(inputs, destinationOf);

  const extensions = movedExtensions(project.settingsFor(), inputs, destinationOf);
  const hasPage = inputs.some(({ file }) => isPage(file));
  const loadsAt = (destination: string): Loads => {
    if (project.options.absoluteImports) return "always";
    return hasPage || !canResolveGuards(destination) ? "if-not-a-guard" : "if-it-loads-packages";
  };
  const written: WrittenScript[] = [];
  const report = new DebugReport();
  const doneMaps = new Set<string | undefined>();
  // Scripts come first, so that the maps they bring along are not copied over again.
  const ordered = inputs.toSorted((one, other) => Number(other.isScript) - Number(one.isScript));
  const failures = eachFile(ordered, (input) => {
    const { file, shown, isScript } = input;
    const destination = destinationOf(file);
    if (isScript) {
      const settings = used.settingsFor(file);
      const { writes, sites, oldMap } = rewriteScript(
        input,
        destination,
        { ...settings, extensions },
        { loads: loadsAt(destination) },
        flags.sourceMaps ?? false
      );
      writeAtomically(writes);
      doneMaps.add(oldMap);
      if (writes.length > 1) doneMaps.add(`${file}.map`);
      written.push({ file: shown, output: show(destination), sites });
      report.add(settings, file, sites);
    } else if (!doneMaps.has(file) && destination !== file) {
      writeAtomically([{ file: destination, content: readBytes(file), mode: statSync(file).mode }]);
    }
  });
  errors.push(...failures);

  printErrors(errors);
  if (flags.json) {
    printJson({ files: written, targets: used.sources(), errors });
  } else {
    if (project.options.debug) report.flush();
    printTotals(written, outDir);
    print(...used.describe());
  }
  return errors.length > 0 ? COULD_NOT_RUN : CLEAN;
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
  print(
    `Guarded ${count(total("guarded"), "site")}, and wrote ${count(written.length, "script")} to ${show(outDir)}.`
  );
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
