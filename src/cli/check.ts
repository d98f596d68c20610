import type { Project } from "../options/project.js";
import { count, describeNeed } from "../report/describe.js";
import type { Site } from "../sites/types.js";
import { codeFrame, splitLines } from "./code-frame.js";
import { eachFile, printErrors } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.js";
import { findInputs } from "./find-inputs.js";
import { readScript, rewriteAsSaved } from "./read-script.js";
import { colours, print, printJson } from "./terminal.js";
import { UsedTargets } from "./used-targets.js";

interface Entry {
  file: string;
  site: Site;
  frame?: string;
}

/** Lists the unguarded calls that the targets lack, and returns the exit code. */
export function check(paths: string[], project: Project, json: boolean): number {
  const used = new UsedTargets(project);
  const { inputs, errors } = findInputs(paths);
  const scripts = inputs.filter(({ isScript }) => isScript);
  const entries: Entry[] = [];
  const failures = eachFile(scripts, (input) => {
    const script = readScript(input);
    const { sites } = rewriteAsSaved(script, used.settingsFor(input.file), "sites only");
    const lines = json || sites.length === 0 ? undefined : splitLines(script.source.code);
    for (const site of sites)
      entries.push({ file: input.shown, site, frame: lines && codeFrame(lines, site) });
  });
  errors.push(...failures);

  const files = scripts.length - failures.length;
  const findings = entries.filter(({ site }) => site.action === "guarded");
  const doubtful = entries.filter(({ site }) => site.action === "doubtful");
  printErrors(errors);
  if (json) {
    printJson({
      files,
      findings: findings.map(toJson),
      doubtful: doubtful.map(toJson),
      targets: used.sources(),
      errors
    });
  } else {
    findings.forEach(printEntry);
    if (doubtful.length > 0) print(colours.yellow("Doubtful, and left by the rewrite:"), "");
    doubtful.forEach(printEntry);
    print(
      `${count(findings.length, "unguarded call")} and ${count(doubtful.length, "doubtful site")} in ${count(files, "file")}.`,
      ...used.describe()
    );
  }
  if (errors.length > 0) return COULD_NOT_RUN;
  return findings.length > 0 ? FINDINGS : CLEAN;
}

function toJson({ file, site: { line, column, method, browsers, reason } }: Entry): object {
  return { file, line, column, method, browsers, reason };
}

function printEntry({ file, site, frame = "" }: Entry): void {
  const place = colours.cyan(`${file}:${site.line}:${site.column}`);
  const verdict = site.reason
    ? `may need a guard ${describeNeed(site)}: ${site.reason}`
    : `needs a guard ${describeNeed(site)}`;
  print(`${place} ${colours.bold(site.method)} ${verdict}`, frame, "");
}
