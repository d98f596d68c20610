// Takes a file's text to a result. It is parsed only if it has to be, and off the host's thread.
import { type Audit, emptyAudit } from "../audit/problem.js";
import { embeddedScripts, filesWithin, MARKUP_FILE } from "../parse/embedded-scripts.js";
import type { Settings } from "../config/settings.js";
import type { SourceFile } from "../parse/source-file.js";
import { resultOf } from "./isolation/messages.js";
import { ask, askAndWait } from "./isolation/thread.js";
import { jobFor, type Result, type Wanted } from "./job.js";

export function rewriteFile(file: SourceFile, settings: Settings, wanted: Wanted = {}): Result {
  const job = jobFor(file, settings, wanted);
  return job ? resultOf(askAndWait(job)) : { sites: [] };
}

/** The same, while the host goes on with other modules. */
export async function rewriteFileAsync(
  file: SourceFile,
  settings: Settings,
  wanted: Wanted = {}
): Promise<Result> {
  const job = jobFor(file, settings, wanted);
  return job ? resultOf(await new Promise((resolve) => ask(job, resolve))) : { sites: [] };
}

/** What may fail in one finished file, or in each script of a page or a component. */
export function auditFile(file: SourceFile, settings: Settings, namesSyntax: boolean): Audit {
  const parts = MARKUP_FILE.test(file.filename)
    ? filesWithin(file, embeddedScripts(file.code, file.filename))
    : [file];
  const all = parts.map((part, index) => {
    const { audit } = rewriteFile(part, settings, { only: "audit", namesSyntax });
    // A page's scripts run one after the other.
    for (const one of [...(audit?.problems ?? []), ...(audit?.installs ?? [])])
      one.runsAt &&= [index, ...one.runsAt];
    return audit ?? emptyAudit();
  });
  return {
    problems: all.flatMap(({ problems }) => problems),
    installs: all.flatMap(({ installs }) => installs),
    regExpCalls: {
      helpers: new Set(all.flatMap(({ regExpCalls }) => [...regExpCalls.helpers])),
      included: new Set(all.flatMap(({ regExpCalls }) => [...regExpCalls.included]))
    }
  };
}
