// Takes one parsed text through the stages: analysis, rules, and then a plan and its edits, or an audit.
import { analyzeFile, type Tree } from "../analysis/analyze-file.js";
import { Bundle } from "../audit/bundle.js";
import { review } from "../audit/review.js";
import { sourceTypeOfName } from "../config/module-facts.js";
import type { Rules } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import { applyEdits, type MapOptions, type Output } from "../emit/text/apply-edits.js";
import { editsFor } from "../emit/text/edits-for.js";
import { findNames, hasOffsetWithin } from "../parse/mentions.js";
import { type Parsed, treeOf } from "../parse/parse.js";
import { positionFinder } from "../parse/positions.js";
import { langOf, type SourceFile } from "../parse/source-file.js";
import { nextToken } from "../parse/trivia.js";
import { planRewrites } from "../plan/plan-rewrites.js";
import { planPrelude } from "../plan/prelude/plan-prelude.js";
import { findSites } from "../rules/find-sites.js";
import { type Site, toSite } from "../rules/site.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../syntax/comments.js";
import { declarationIn, type Node } from "../syntax/node.js";
import { once } from "../util/once.js";
import { chunksOf } from "./sibling-chunks.js";

/** One file's work, as plain data. */
export interface Job {
  file: SourceFile;
  settings: Settings;
  rules: Rules;
  mentions: number[];
}

/** A file's sites, and its new text unless it stays as it is. */
export interface Result {
  sites: Site[];
  output?: Output;
}

/** `"sites"` makes no new text. Nor does `"audit"`, which also drops what a bundle shows to be safe. */
export type Wanted = MapOptions | "sites" | "audit";

export function rewriteParsed(job: Job, parsed: Parsed, wanted: Wanted): Result {
  const { file, settings, rules, mentions } = job;
  const { code, filename, siblings } = file;
  const comments = code.includes(IGNORE_MARK) ? parsed.comments : [];
  if (comments.some(({ value }) => ignoresFile(value))) return { sites: [] };
  const ignoredStarts = new Set(
    comments.filter(({ value }) => ignoresNext(value)).map(({ end }) => nextToken(code, end))
  );
  const facts = {
    ...file,
    lang: langOf(file),
    sourceType: file.sourceType ?? sourceTypeOfName(filename)
  };

  const names = once(() => findNames(code, rules));
  const tree: Tree = {
    ...treeOf(parsed, code),
    mayHoldName: (node) => hasOffsetWithin(names(), startOf(node), node.end)
  };
  const bundle = siblings && new Bundle(file, tree, chunksOf(siblings));
  const found = findSites(bundle?.analysis ?? analyzeFile(tree, facts), rules, {
    facts,
    followsIgnoreComment: (node) => ignoredStarts.has(startOf(node)),
    mayHoldSite: (node) => hasOffsetWithin(mentions, startOf(node), node.end)
  });
  const findings =
    bundle && wanted === "audit"
      ? found.findings.flatMap((finding) => review(finding, bundle, settings) ?? [])
      : found.findings;
  const positionAt = positionFinder(code, file.origin);
  const sites = findings.map((finding) => toSite(finding, positionAt(finding.key.start)));
  if (typeof wanted === "string") return { sites };

  const plan = planRewrites(found, rules, facts);
  if (plan.rewrites.length === 0) return { sites };
  const prelude = planPrelude(plan, settings, facts, (name) => code.includes(name));
  return { sites, output: applyEdits(file, editsFor(plan, prelude, parsed.program, file), wanted) };
}

/** The span of an `export` or of a parameter can start after its decorators. */
function startOf(node: Node): number {
  const decorator = declarationIn(node).decorators?.[0];
  return decorator ? Math.min(decorator.start, node.start) : node.start;
}
