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
  EACCES: "Permission is denied. Check who may read or write it.",
  ENOENT: "It does not exist, or it links to something that does not.",
  ENOSPC: "The disk is full.",
  EISDIR: "There is a folder where a file should be.",
  ENOTDIR: "There is a file where a folder should be.",
  EEXIST: "There is a file where a folder should be.",
  ELOOP: "Its links run in a circle."
};

/** Shows on a terminal how far a long run has come. */
export class Progress {
  #done = 0;
  #due = performance.now() + QUIET_MS;
  #isShown = false;

  constructor(private readonly total: number) {}

  step(): void {
    if (process.stderr.isTTY && performance.now() >= this.#due) {
      process.stderr.write(`\r${this.#done} of ${this.total} files`);
      this.#isShown = true;
      this.#due = performance.now() + STEP_MS;
    }
    this.#done++;
  }

  end(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
    this.#due = Infinity;
  }
}

/** Does the work for every file, and goes on after a failure. */
export function eachFile<Item extends { shown: string }>(
  items: Item[],
  work: (item: Item) => void
): FileError[] {
  const errors: FileError[] = [];
  const progress = new Progress(items.length);
  for (const item of items) {
    progress.step();
    try {
      work(item);
    } catch (error) {
      errors.push(failureOf(item.shown, error));
    }
  }
  progress.end();
  return errors;
}

export const failureOf = (file: string, error: unknown): FileError => ({
  file,
  message: describeFailure(file, error)
});

export function printErrors(errors: FileError[]): void {
  for (const { file, message } of errors) printError(message.replaceAll(file, () => asText(file)));
}

function describeFailure(file: string, error: unknown): string {
  const message = messageOf(error);
  if (error instanceof StringPonyfillsError && message.includes(file)) return message;
  const cause = SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
  return cause ? `${file}: ${cause} (${message})` : `${file}: ${message}`;
}
