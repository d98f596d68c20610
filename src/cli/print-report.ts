import { KINDS } from "../audit/use.js";
import { describeRehearsal } from "../report/advice.js";
import { asText, count } from "../report/describe.js";
import type { FileError } from "./each-file.js";
import type { Entry, Unread } from "./findings.js";
import { printAnnotations } from "./print-annotations.js";
import { printExcused, printList, printUnloadable } from "./print-list.js";
import { print, printJson } from "./terminal.js";
import type { UsedTargets } from "./used-targets.js";

export const FORMATS = ["text", "json", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface Report {
  files: number;
  entries: Entry[];
  /** The uses that do not count, each with its rule. */
  excused: Entry[];
  unread: Unread[];
  /** The files that hold or import the guards of a rehearsal. */
  rehearsals: string[];
  errors: FileError[];
  used: UsedTargets;
  /** Sentences about what could not be taken into account. */
  notes: string[];
}

export function printReport(
  report: Report,
  { format, strict, all }: { format: Format; strict?: boolean; all?: boolean }
): void {
  if (format === "json") return printJson(reportAsJson(report));
  const { files, entries, unread, errors, used, notes } = report;
  const [findings, doubtful, unserved] = splitByKind(entries);
  const byKind = [findings, doubtful, unserved].flat();
  if (format === "text") printUnloadable(entries);
  if (format === "github") printAnnotations(byKind, unread, errors, strict);
  else printList(byKind, unread, all);
  if (all && format === "text") printExcused(report.excused);
  const [rehearsal] = report.rehearsals;
  if (rehearsal)
    print((format === "github" ? "::error::" : "") + asText(describeRehearsal(rehearsal)));
  print(
    `Found ${count(findings.length, "unguarded call")} and ${count(doubtful.length, "doubtful site")} in ${count(files, "file")}.`,
    ...(unserved.length > 0
      ? [`Also found ${count(unserved.length, "other use")} of what the targets lack.`]
      : []),
    ...notes,
    "This covers built-ins, regular expressions and syntax. It does not cover CSS or the members of DOM elements.",
    strict
      ? "The exit code counts everything that is listed above."
      : "The exit code counts only unguarded calls. With --strict it counts the rest too.",
    ...used.describe().map((line) => asText(line).replace(RUNNER_COMMAND, ": "))
  );
}

/** GitHub's runner would take a line with one of these for a command. */
const RUNNER_COMMAND = /::|##\[/g;

const splitByKind = (entries: Entry[]): Entry[][] =>
  KINDS.map((kind) => entries.filter((entry) => entry.kind === kind));

function reportAsJson(report: Report): object {
  const { files, entries, excused, unread, errors, used, notes, rehearsals } = report;
  const [findings, doubtful, unserved] = splitByKind(entries);
  return {
    files,
    findings: findings.map(siteAsJson),
    doubtful: doubtful.map(siteAsJson),
    unserved: unserved.map(unservedAsJson),
    excused: excused.map(excusedAsJson),
    unread,
    rehearsals: rehearsals.length > 0 ? rehearsals : undefined,
    notes: notes.length > 0 ? notes : undefined,
    targets: used.sources(),
    errors
  };
}

function unservedAsJson({ file, feature, browsers, line, column, fix, original }: Entry): object {
  return { file, feature, browsers, line, column, fix, original };
}

function excusedAsJson({ file, feature, browsers, line, column, excuse, original }: Entry): object {
  return { file, feature, browsers, line, column, rule: excuse, original };
}

function siteAsJson({
  file,
  line,
  column,
  feature: method,
  browsers,
  reason,
  original
}: Entry): object {
  return { file, line, column, method, browsers, reason, original };
}
