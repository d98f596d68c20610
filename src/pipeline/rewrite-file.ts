// Takes a file's text to a result. It is parsed only if it has to be, and never on the host's thread.
import type { Settings } from "../config/settings.js";
import type { SourceFile } from "../parse/source-file.js";
import { loadLate } from "../util/load-late.js";
import type * as Answer from "./answer.js";
import { entryOf } from "./isolation/launch.js";
import { resultOf } from "./isolation/messages.js";
import { sharedThread } from "./isolation/shared-thread.js";
import { jobFor, type Result, type Wanted } from "./job.js";

/** For a process that may start no thread. */
const inPlace = loadLate<typeof Answer>(entryOf("answer"));

export function rewriteFile(file: SourceFile, settings: Settings, wanted: Wanted = {}): Result {
  const job = jobFor(file, settings, wanted);
  return job ? resultOf(sharedThread()?.askAndWait(job) ?? inPlace().answer(job)) : { sites: [] };
}

/** The same, while the host goes on with other modules. */
export async function rewriteFileAsync(
  file: SourceFile,
  settings: Settings,
  wanted: Wanted = {}
): Promise<Result> {
  const job = jobFor(file, settings, wanted);
  return job ? resultOf(await (sharedThread()?.ask(job) ?? inPlace().answer(job))) : { sites: [] };
}
