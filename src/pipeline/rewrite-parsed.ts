// Takes one parsed text through the stages: analysis, rules, and then a plan and its edits, or an audit.
import { analyzeFile, type Tree } from "../analysis/analyze-file.js";
import { Bundle } from "../audit/bundle.js";
import { review } from "../audit/review.js";
import { sourceTypeOfName } from "../config/module-facts.js";
import { rulesForFile } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import { applyEdits } from "../emit/text/apply-edits.js";
import { editsFor } from "../emit/text/edits-for.js";
import { findNames, hasOffsetWithin } from "../parse/mentions.js";
import { type BeforeParsing, type Parsed, treeOf } from "../parse/parse.js";
import { positionFinder } from "../parse/positions.js";
import { langOf, type SourceFile } from "../parse/source-file.js";
import { nextToken } from "../parse/trivia.js";
import { planRewrites } from "../plan/plan-rewrites.js";
import { planPrelude } from "../plan/prelude/plan-prelude.js";
import { findSites, type Found } from "../rules/find-sites.js";
import { noteOfUse, type Notes } from "../rules/notes.js";
import { toSite } from "../rules/site.js";
import { UnservedUses } from "../rules/unserved-uses.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../syntax/comments.js";
import { declarationIn, type Node } from "../syntax/node.js";
import { once } from "../util/once.js";
import type { Job, Result } from "./job.js";
import { chunksOf } from "./sibling-chunks.js";

export function rewriteParsed(job: Job, parsed: Parsed, beforeParsing?: BeforeParsing): Result {
  const { file, settings, wanted, mentions } = job;
  const { code, filename, siblings } = file;
  const rules = rulesForFile(settings, filename);
  const comments = code.includes(IGNORE_MARK) ? parsed.comments : [];
  if (!rules || comments.some(({ value }) => ignoresFile(value))) return { sites: [] };
  const ignoredStarts = new Set(
    comments.filter(({ value }) => ignoresNext(value)).map(({ end }) => nextToken(code, end))
  );
  const facts = {
    ...file,
    lang: langOf(file),
    sourceType: file.sourceType ?? sourceTypeOfName(filename)
  };

  const lacking = wanted.naming && unservedUnder(settings);
  const names = once(() => findNames(code, [...rules.guards.keys()]));
  const tree: Tree = {
    ...treeOf(parsed, code),
    mayHoldName: (node) => hasOffsetWithin(names(), startOf(node), node.end)
  };
  const bundle = siblings && new Bundle(file, tree, chunksOf(siblings, beforeParsing));
  const analysis = bundle?.analysis ?? analyzeFile(tree, facts);
  const unserved = lacking && new UnservedUses(analysis, lacking);
  const found = findSites(analysis, rules, {
    facts,
    unserved,
    followsIgnoreComment: (node) => ignoredStarts.has(startOf(node)),
    mayHoldSite: (node) => hasOffsetWithin(mentions, startOf(node), node.end)
  });
  const findings =
    bundle && wanted.only === "audit"
      ? found.findings.flatMap((finding) => review(finding, bundle, settings) ?? [])
      : found.findings;
  const positionAt = positionFinder(code, file.origin);
  const sites = findings.map((finding) => toSite(finding, positionAt(finding.key.start)));
  const notes = unserved && notesOf(found, unserved, file, bundle);
  if (wanted.only) return { sites, notes };

  const plan = planRewrites(found, rules, facts);
  if (plan.rewrites.length === 0) return { sites, notes };
  const helpers = wanted.helpers ?? settings.helpers;
  const prelude = planPrelude(plan, { ...settings, helpers }, facts, (name) => code.includes(name));
  return {
    sites,
    notes,
    output: applyEdits(file, editsFor(plan, prelude, parsed.program, file), wanted)
  };
}

function notesOf(found: Found, unserved: UnservedUses, file: SourceFile, bundle?: Bundle): Notes {
  for (const finding of found.findings)
    if (finding.action === "guarded") unserved.addNeedOf(finding);
  const positionAt = positionFinder(file.code, file.origin);
  const uses = unserved.uses((path) => found.surroundingsAt(path).ignored);
  return {
    uses: uses.map((use) => noteOfUse(use, positionAt(use.key.start))),
    installs: [
      ...unserved.installs,
      ...(uses.length > 0 || file.code.includes("core-js")
        ? (bundle?.installedByCoreJs() ?? [])
        : [])
    ]
  };
}

/** The span of an `export` or of a parameter can start after its decorators. */
function startOf(node: Node): number {
  const decorator = declarationIn(node).decorators?.[0];
  return decorator ? Math.min(decorator.start, node.start) : node.start;
}
