import { bundleKnowledge } from "../../audit/bundle-knowledge.js";
import { sourceTypeOfName } from "../../config/module-facts.js";
import type { Settings } from "../../config/settings.js";
import { findNames, hasOffsetWithin } from "../../parse/mentions.js";
import type { Parsed } from "../../parse/parse.js";
import { positionFinder } from "../../parse/positions.js";
import { langOf, type SourceFile } from "../../parse/source-file.js";
import { nextToken } from "../../parse/trivia.js";
import { chunksOf } from "../../pipeline/sibling-chunks.js";
import { nestingOf } from "../../plan/nesting.js";
import { planPrelude, type Prelude } from "../../plan/prelude/plan-prelude.js";
import { findSites, type Found } from "../../rules/find-sites.js";
import type { Rules, Site, Wrap } from "../../rules/types.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../../syntax/comments.js";
import { declarationIn, type Node } from "../../syntax/node.js";
import { guardCalls, viewCall } from "./calls.js";
import { chainEdits } from "./chain-edits.js";
import { arrange, closing, type Edit, opening } from "./edit.js";
import { foldEdits } from "./fold-edits.js";
import { preludeEdit } from "./prelude-edit.js";

/** One file's work, as plain data. */
export interface Job {
  file: SourceFile;
  settings: Settings;
  rules: Rules;
  mentions: number[];
}

export interface Plan {
  /** In the order of the text. */
  edits: Edit[];
  sites: Site[];
}

export function planEdits({ file, settings, rules, mentions }: Job, parsed: Parsed): Plan {
  const { code, siblings } = file;
  const comments = code.includes(IGNORE_MARK) ? parsed.comments : [];
  if (comments.some(({ value }) => ignoresFile(value))) return { edits: [], sites: [] };
  const ignoredStarts = new Set(
    comments.filter(({ value }) => ignoresNext(value)).map(({ end }) => nextToken(code, end))
  );

  const facts = {
    ...file,
    lang: langOf(file),
    sourceType: file.sourceType ?? sourceTypeOfName(file.filename)
  };
  let names: number[] | undefined;
  const found = findSites(
    {
      program: parsed.program,
      childKeys: parsed.childKeys,
      facts,
      followsIgnoreComment: (node) => ignoredStarts.has(startOf(node)),
      readBundle:
        siblings &&
        ((program, scopeAt) =>
          bundleKnowledge(
            { ...file, program, childKeys: parsed.childKeys, scopeAt },
            chunksOf(siblings)
          )),
      mayHoldSite: (node) => hasOffsetWithin(mentions, startOf(node), node.end),
      mayHoldName: (node) =>
        hasOffsetWithin((names ??= findNames(code, rules)), startOf(node), node.end)
    },
    rules
  );
  const positionAt = positionFinder(code, file.origin);
  const sites = found.findings.map(({ key, ...site }) => ({ ...site, ...positionAt(key.start) }));
  if (found.rewrites.length === 0) return { edits: [], sites };

  const prelude = planPrelude(found, settings, facts, (name) => code.includes(name));
  const edits = found.rewrites.flatMap((rewrite) => {
    if (rewrite.kind === "wrap") return wrapEdits(rewrite, found, prelude);
    return rewrite.kind === "chain" ? chainEdits(rewrite, code, prelude) : foldEdits(rewrite, code);
  });
  edits.push(preludeEdit(prelude, parsed.program, file));
  return { edits: arrange(code, edits), sites };
}

/** The span of an `export` or of a parameter can start after its decorators. */
function startOf(node: Node): number {
  const decorator = declarationIn(node).decorators?.[0];
  return decorator ? Math.min(decorator.start, node.start) : node.start;
}

function wrapEdits(wrap: Wrap, found: Found, prelude: Prelude): Edit[] {
  const { start, end } = wrap.target.node;
  const [before, after] = (wrap.asView ? viewCall : guardCalls)(wrap.guards, prelude);
  const [open, close] = found.opensNew(wrap.target) ? ["(", ")"] : ["", ""];
  const nesting = nestingOf(wrap);
  return [opening(start, open + before, nesting), closing(end, after + close, nesting)];
}
