// https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands
import { asText, describeFeature } from "../report/describe.js";
import type { FileError } from "./each-file.js";
import { type Entry, placeIn, type Unread, describeUse } from "./findings.js";
import { print } from "./terminal.js";

const escape = (text: string, marks: RegExp): string =>
  asText(text.replace(marks, encodeURIComponent));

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

/** What fails the command is an error. */
export function printAnnotations(
  entries: Entry[],
  unread: Unread[],
  errors: FileError[],
  isStrict = false
): void {
  for (const entry of entries) {
    const { file, line, column } = entry.original ?? entry;
    const built = entry.original ? ` (in ${placeIn(entry.file, entry)})` : "";
    const level = isStrict || entry.kind === "unguarded" ? "error" : "warning";
    annotate(
      level,
      { file, line, col: column },
      `${describeFeature(entry.feature)} ${describeUse(entry)}${built}`
    );
  }
  for (const { file, reason } of unread)
    annotate(isStrict ? "error" : "notice", { file }, `Not read: ${reason}`);
  for (const { file, message } of errors) annotate("error", { file }, message);
}
