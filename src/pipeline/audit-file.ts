// Takes a finished file, or each script of a page or a component, to the reader on the parser's thread.
import { usesOfMarkup } from "../audit/page.js";
import { type Audit, type AuditRequest, emptyAudit, joinAudits, runningAt } from "../audit/use.js";
import type { Settings } from "../config/settings.js";
import { MARKUP_FILE, embeddedScripts, filesWithin, isPage } from "../parse/embedded-scripts.js";
import type { SourceFile } from "../parse/source-file.js";
import { rewriteFileAsync } from "./rewrite-file.js";

export interface FileAudit extends Audit {
  /** A page's inline scripts, each of which runs in a turn of its own. */
  parts?: (Audit & { start: number; end: number })[];
}

export async function auditFile(
  file: SourceFile,
  settings: Settings,
  request: AuditRequest = {}
): Promise<FileAudit> {
  const auditScript = async (script: SourceFile): Promise<Audit> =>
    (await rewriteFileAsync(script, settings, { audit: request })).audit ?? emptyAudit();
  if (!MARKUP_FILE.test(file.filename)) return auditScript(file);

  const embedded = embeddedScripts(file.code, file.filename);
  const audits = await Promise.all(filesWithin(file, embedded).map(auditScript));
  if (!isPage(file.filename))
    return joinAudits(audits.map((audit, index) => runningAt([index], audit)));
  return {
    ...emptyAudit(),
    uses: usesOfMarkup(file.code, settings),
    parts: embedded.map(({ start, end }, index) => ({ ...audits[index], start, end }))
  };
}
