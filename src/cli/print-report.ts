import { KINDS } from "../audit/problem.js";
import { asText, count } from "../report/describe.js";
import type { FileError } from "./each-file.js";
import { type Entry, type Unread } from "./findings.js";
import { printAnnotations } from "./print-annotations.js";
import { printList } from "./print-list.js";
import { print, printJson } from "./terminal.js";
import type { UsedTargets } from "./used-targets.js";

export const FORMATS = ["text", "json", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface Report {
  files: number;
  entries: Entry[];
  unread: Unread[];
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
  if (format === "github") printAnnotations(byKind, unread, errors, strict);
  else printList(byKind, unread, all);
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

function reportAsJson({ files, entries, unread, errors, used, notes }: Report): object {
  const [findings, doubtful, unserved] = splitByKind(entries);
  return {
    files,
    findings: findings.map(siteAsJson),
    doubtful: doubtful.map(siteAsJson),
    unserved: unserved.map(unservedAsJson),
    unread,
    notes: notes.length > 0 ? notes : undefined,
    targets: used.sources(),
    errors
  };
}

function unservedAsJson({ file, feature, browsers, line, column, fix, original }: Entry): object {
  return { file, feature, browsers, line, column, fix, original };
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
