import { count, describeNeed } from "../report/describe.js";
import type { FileError } from "./each-file.js";
import type { Entry, Unread } from "./findings.js";
import { asText, colours, print, printJson } from "./terminal.js";
import type { UsedTargets } from "./used-targets.js";

export const FORMATS = ["text", "json", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface Report {
  files: number;
  findings: Entry[];
  doubtful: Entry[];
  unread: Unread[];
  errors: FileError[];
  used: UsedTargets;
}

export function printReport(report: Report, format: Format): void {
  const { files, findings, doubtful, unread, errors, used } = report;
  if (format === "json") {
    const targets = used.sources();
    return printJson({
      files,
      findings: findings.map(toJson),
      doubtful: doubtful.map(toJson),
      unread,
      targets,
      errors
    });
  }
  if (format === "github") printAnnotations(report);
  else printList(report);
  print(
    `${count(findings.length, "unguarded call")} and ${count(doubtful.length, "doubtful site")} in ${count(files, "file")}.`,
    ...used.describe().map((line) => asText(line).replace(/::|##\[/g, ": "))
  );
}

function toJson({
  file,
  site: { line, column, method, browsers, reason },
  original
}: Entry): object {
  return { file, line, column, method, browsers, reason, original };
}

const placeOf = (file: string, { line, column }: { line: number; column: number }): string =>
  `${file}:${line}:${column}`;

function verdictOf({ site }: Entry): string {
  return site.reason
    ? `may need a guard ${describeNeed(site)}: ${site.reason}`
    : `needs a guard ${describeNeed(site)}`;
}

function printList({ findings, doubtful, unread }: Report): void {
  const printEntry = (entry: Entry): void => {
    const { file, site, original, frame = "" } = entry;
    print(
      `${colours.cyan(asText(placeOf(file, site)))} ${colours.bold(site.method)} ${verdictOf(entry)}`,
      ...(original ? [`  from ${asText(placeOf(original.file, original))}`] : []),
      frame,
      ""
    );
  };
  findings.forEach(printEntry);
  if (doubtful.length > 0) print(colours.yellow("Doubtful, and left by the rewrite:"), "");
  doubtful.forEach(printEntry);
  if (unread.length === 0) return;
  print(
    colours.yellow("Not read:"),
    ...unread.map(({ file, reason }) => `  ${asText(file)}: ${reason}`),
    ""
  );
}

/** https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands */
function printAnnotations({ findings, doubtful, unread, errors }: Report): void {
  const escape = (text: string, marks: RegExp): string => text.replace(marks, encodeURIComponent);
  function annotate(
    level: string,
    properties: Record<string, string | number>,
    message: string
  ): void {
    const list = Object.entries(properties).map(
      ([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`
    );
    print(`::${level} ${list.join()}::${escape(message, /[%\r\n]/g)}`);
  }
  for (const [level, entries] of [
    ["error", findings],
    ["warning", doubtful]
  ] as const) {
    for (const entry of entries) {
      const { file, line, column } = entry.original ?? { ...entry.site, file: entry.file };
      const built = entry.original ? ` (in ${placeOf(entry.file, entry.site)})` : "";
      annotate(
        level,
        { file, line, col: column },
        `${entry.site.method} ${verdictOf(entry)}${built}`
      );
    }
  }
  for (const { file, reason } of unread) annotate("notice", { file }, `Not read: ${reason}`);
  for (const { file, message } of errors) annotate("error", { file }, message);
}
