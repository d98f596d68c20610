// What a rewrite and an audit share: from a parsed text to its sites.
import { type Analysis, analyzeFile, type Tree } from "../analysis/analyze-file.js";
import { sourceTypeOfName } from "../config/module-facts.js";
import type { Options } from "../config/options.js";
import type { Rules } from "../config/rules.js";
import { findMemberName, hasOffsetWithin } from "../parse/mentions.js";
import { type Parsed, treeOf } from "../parse/parse.js";
import { langOf, type SourceFile } from "../parse/source-file.js";
import { nextToken } from "../parse/trivia.js";
import { canImportGuards } from "../plan/prelude/choose-loading.js";
import { findSites, type Found } from "../rules/find-sites.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../syntax/comments.js";
import { startOf } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { memoize } from "../util/memoize.js";

export type Parse = (file: SourceFile) => Parsed;

/** A parsed text, and the offsets at which it may have what is looked for. */
export interface Text extends Parsed {
  mentions: number[];
  analysis: Analysis;
}

export function parseText(
  file: SourceFile,
  mentions: number[],
  parse: Parse,
  { isForAudit = false } = {}
): Text {
  const { code } = file;
  const parsed = parse(file);
  const tree: Tree = {
    ...treeOf(parsed, file, isForAudit),
    mayHoldName: memoize((name) => {
      const offsets = findMemberName(code, name);
      return (node) => hasOffsetWithin(offsets, startOf(node), node.end);
    })
  };
  const options = isForAudit ? { isThorough: true } : { constants: file.constants };
  return { ...parsed, mentions, analysis: analyzeFile(tree, options) };
}

export const withLanguage = (file: SourceFile): SourceFile => ({
  ...file,
  lang: langOf(file),
  sourceType: file.sourceType ?? sourceTypeOfName(file.filename)
});

export const isIgnoredFile = ({ comments }: Parsed, code: string): boolean =>
  code.includes(IGNORE_MARK) && comments.some(({ value }) => ignoresFile(value));

/** `visit` is shown each node that holds a mention. */
export function findInText(
  file: SourceFile,
  { mentions, analysis, ...parsed }: Text,
  rules: Rules,
  { helpers, visit }: { helpers: Options["helpers"]; visit?(path: Path): void }
): Found {
  const comments = file.code.includes(IGNORE_MARK) ? parsed.comments : [];
  const ignoredStarts = new Set(
    comments.filter(({ value }) => ignoresNext(value)).map(({ end }) => nextToken(file.code, end))
  );
  return findSites(analysis, rules, {
    facts: file,
    visit,
    canImport: () => canImportGuards(file, helpers, analysis.hints),
    followsIgnoreComment: (node) => ignoredStarts.has(startOf(node)),
    mayHoldSite: (node) => hasOffsetWithin(mentions, startOf(node), node.end)
  });
}
