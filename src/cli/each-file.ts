import { asText } from "../report/describe.js";
import { messageOf, StringPonyfillsError } from "../util/error.js";
import { printError } from "./terminal.js";

export interface FileError {
  file: string;
  message: string;
}

const QUIET_MS = 1000;
const STEP_MS = 100;

const SYSTEM_CAUSES: Record<string, string | undefined> = {
  EACCES: "permission is denied. Check who may read or write it",
  ENOENT: "it, or what it links to, does not exist",
  ENOSPC: "the disk is full",
  EISDIR: "a folder stands where a file should",
  ENOTDIR: "a file stands where a folder should",
  EEXIST: "a file stands where a folder should",
  ELOOP: "its links run in a circle"
};

/** Does the work for every file, shows progress on a terminal, and goes on after a failure. */
export function eachFile<Item extends { shown: string }>(
  items: Item[],
  work: (item: Item) => void
): FileError[] {
  const { stderr } = process;
  const errors: FileError[] = [];
  let due = performance.now() + QUIET_MS;
  let lineIsOpen = false;
  items.forEach((item, done) => {
    if (stderr.isTTY && performance.now() >= due) {
      stderr.write(`\r${done} of ${items.length} files`);
      lineIsOpen = true;
      due = performance.now() + STEP_MS;
    }
    try {
      work(item);
    } catch (error) {
      errors.push({ file: item.shown, message: describeFailure(item.shown, error) });
    }
  });
  if (lineIsOpen) stderr.write("\r\x1b[K");
  return errors;
}

export function printErrors(errors: FileError[]): void {
  for (const { file, message } of errors) printError(message.replaceAll(file, () => asText(file)));
}

function describeFailure(file: string, error: unknown): string {
  const message = messageOf(error);
  if (error instanceof StringPonyfillsError && message.includes(file)) return message;
  const cause = SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
  return cause ? `${file}: ${cause} (${message})` : `${file}: ${message}`;
}
