// Takes a file's text to a result. It is parsed only if it has to be, and off the host's thread.
import type { Settings } from "../config/settings.js";
import type { SourceFile } from "../parse/source-file.js";
import { resultIn } from "./isolation/messages.js";
import { ask, askAndWait } from "./isolation/thread.js";
import { jobFor, type Result, type Wanted } from "./job.js";

export function rewriteFile(file: SourceFile, settings: Settings, wanted: Wanted = {}): Result {
  const job = jobFor(file, settings, wanted);
  return job ? resultIn(askAndWait(job)) : { sites: [] };
}

/** The same, while the host goes on with other modules. */
export async function rewriteFileAsync(
  file: SourceFile,
  settings: Settings,
  wanted: Wanted = {}
): Promise<Result> {
  const job = jobFor(file, settings, wanted);
  return job ? resultIn(await new Promise((resolve) => ask(job, resolve))) : { sites: [] };
}
