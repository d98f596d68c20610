// Takes one text through the stages: parsing, analysis, rules, and then a plan and its edits.
import { rulesForFile } from "../config/settings.js";
import { applyEdits } from "../emit/text/apply-edits.js";
import { editsFor } from "../emit/text/edits-for.js";
import { positionFinder } from "../parse/positions.js";
import { searchUnder } from "../parse/searches.js";
import { isEmpty, planRewrites } from "../plan/plan-rewrites.js";
import { planPrelude } from "../plan/prelude/plan-prelude.js";
import { toSite } from "../rules/site.js";
import { withLanguage, findInText, isIgnoredFile, type Parse, parseText } from "./find-in-text.js";
import type { Job, Result } from "./job.js";

export function rewriteText(job: Job, parse: Parse): Result {
  const { file, settings, wanted } = job;
  const { code } = file;
  const parsed = parseText(file, searchUnder(settings).find(code), parse);
  const rules = rulesForFile(settings, file.filename);
  if (!rules || isIgnoredFile(parsed, code)) return { sites: [] };
  const helpers = wanted.helpers ?? settings.helpers;
  const found = findInText(file, parsed, rules, { helpers });
  const positionAt = positionFinder(code, file.origin);
  const sites = found.findings.map((finding) => toSite(finding, positionAt(finding.key.start)));
  if (wanted.onlySites) return { sites };

  const facts = withLanguage(file);
  const plan = planRewrites(found, rules, facts);
  if (isEmpty(plan)) return { sites };
  const prelude = planPrelude(plan, { ...settings, helpers }, facts, (name) => code.includes(name));
  return { sites, output: applyEdits(file, editsFor(plan, prelude, parsed.program, file), wanted) };
}
