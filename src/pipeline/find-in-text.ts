// What a rewrite and an audit share: from a parsed text to its sites.
import { type Analysis, analyzeFile, type Tree } from "../analysis/analyze-file.js";
import { Bundle } from "../audit/bundle.js";
import { Chunks, type Siblings } from "../audit/chunks.js";
import { sourceTypeOfName } from "../config/module-facts.js";
import type { Rules } from "../config/rules.js";
import { parseLazily } from "../parse/lazy.js";
import { findName, hasOffsetWithin } from "../parse/mentions.js";
import { type Parsed, treeOf } from "../parse/parse.js";
import { langOf, type SourceFile } from "../parse/source-file.js";
import { nextToken } from "../parse/trivia.js";
import { findSites, type Found } from "../rules/find-sites.js";
import { IGNORE_MARK, ignoresFile, ignoresNext } from "../syntax/comments.js";
import { startOf } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { memoize } from "../util/memoize.js";
import type { Job } from "./job.js";

export type Parse = (file: SourceFile) => Parsed;

const chunksBySiblings = new WeakMap<Siblings, Chunks>();

/** A parsed text, and the offsets at which it may have what is looked for. */
export interface Text extends Parsed {
  mentions: number[];
  analysis: Analysis;
  /** For a file that may be one chunk of a build. */
  bundle?: Bundle;
}

export function readText({ file, wanted }: Job, mentions: number[], parse: Parse): Text {
  const { code, siblings } = file;
  const parsed = code.includes(IGNORE_MARK) ? parse(file) : parseLazily(file, mentions, parse);
  const tree: Tree = {
    ...treeOf(parsed, code, wanted.only === "audit"),
    mayHoldName: memoize((name) => {
      const offsets = findName(code, name);
      return (node) => hasOffsetWithin(offsets, startOf(node), node.end);
    })
  };
  if (!siblings) return { ...parsed, mentions, analysis: analyzeFile(tree, file) };

  const read = (filename: string, text: string): Tree =>
    treeOf(parseLazily({ filename, code: text }, [], parse), text, true);
  if (!chunksBySiblings.has(siblings)) chunksBySiblings.set(siblings, new Chunks(siblings, read));
  const bundle = new Bundle(file, tree, chunksBySiblings.get(siblings) as Chunks);
  return { ...parsed, mentions, analysis: bundle.analysis, bundle };
}

export const factsOf = (file: SourceFile): SourceFile => ({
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
  visit?: (path: Path) => void
): Found {
  const comments = file.code.includes(IGNORE_MARK) ? parsed.comments : [];
  const ignoredStarts = new Set(
    comments.filter(({ value }) => ignoresNext(value)).map(({ end }) => nextToken(file.code, end))
  );
  return findSites(analysis, rules, {
    facts: file,
    visit,
    followsIgnoreComment: (node) => ignoredStarts.has(startOf(node)),
    mayHoldSite: (node) => hasOffsetWithin(mentions, startOf(node), node.end)
  });
}
