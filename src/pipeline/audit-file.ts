// Takes a finished file, or each script of a page or a component, to the reader on the parser's thread.
import { audiencesIn, seenBy } from "../audit/audience.js";
import { problemsOfMarkup } from "../audit/page.js";
import {
  type Audit,
  type AuditRequest,
  emptyAudit,
  joinAudits,
  runningAt
} from "../audit/problem.js";
import type { Settings } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import { embeddedScripts, filesWithin, isPage, MARKUP_FILE } from "../parse/embedded-scripts.js";
import { scriptElements } from "../parse/script-elements.js";
import type { SourceFile } from "../parse/source-file.js";
import { rewriteFileAsync } from "./rewrite-file.js";

export async function auditFile(
  file: SourceFile,
  settings: Settings,
  request: AuditRequest
): Promise<Audit> {
  const auditScript = async (script: SourceFile): Promise<Audit> =>
    (await rewriteFileAsync(script, settings, { audit: request })).audit ?? emptyAudit();
  if (!MARKUP_FILE.test(file.filename)) return auditScript(file);

  const embedded = embeddedScripts(file.code, file.filename);
  const audits = await Promise.all(filesWithin(file, embedded).map(auditScript));
  // The tokenizer is slow to load, and most built pages do not need it.
  const tagsMatter = audits.length > 0 || unservedUnder(settings).get("module-scripts");
  const scripts = isPage(file.filename) && tagsMatter ? scriptElements(file.code, true) : [];
  const audienceOf = audiencesIn(file.code, scripts);
  const inOrder = audits.map((audit, index) => {
    const script = scripts.find(({ start }) => start === embedded[index].start);
    const problems = script ? seenBy(audienceOf(script), audit.problems) : audit.problems;
    return runningAt([index], { ...audit, problems });
  });
  const ofMarkup = { ...emptyAudit(), problems: problemsOfMarkup(file.code, scripts, settings) };
  return joinAudits([ofMarkup, ...inOrder]);
}
