// Takes a finished file, or each script of a page or a component, to the reader on the parser's thread.
import {
  type Audit,
  type AuditRequest,
  emptyAudit,
  joinAudits,
  runningAt
} from "../audit/problem.js";
import type { Settings } from "../config/settings.js";
import { embeddedScripts, filesWithin, MARKUP_FILE } from "../parse/embedded-scripts.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Result } from "./job.js";
import { rewriteFile, rewriteFileAsync } from "./rewrite-file.js";

const partsOf = (file: SourceFile): SourceFile[] =>
  MARKUP_FILE.test(file.filename)
    ? filesWithin(file, embeddedScripts(file.code, file.filename))
    : [file];

/** A page's scripts run one after the other. */
const joined = (results: Result[]): Audit =>
  joinAudits(results.map(({ audit = emptyAudit() }, index) => runningAt([index], audit)));

export function auditFile(file: SourceFile, settings: Settings, audit: AuditRequest): Audit {
  return joined(partsOf(file).map((part) => rewriteFile(part, settings, { audit })));
}

export async function auditFileAsync(
  file: SourceFile,
  settings: Settings,
  audit: AuditRequest
): Promise<Audit> {
  return joined(
    await Promise.all(partsOf(file).map((part) => rewriteFileAsync(part, settings, { audit })))
  );
}
