// Reads the modules of a chunk that spell a feature, to find which of them each of its uses came from.
import path from "node:path";
import { isCoveredByComment } from "../audit/excuses/ignore-comment.js";
import { type Candidates, type Origin, originsOf } from "../audit/origins.js";
import type { Use } from "../audit/use.js";
import { judgedBySource } from "../audit/verdicts.js";
import { narrowedBy, wordsIn } from "../audit/words.js";
import { passesFilter } from "../config/file-filter.js";
import type { Settings } from "../config/settings.js";
import { searchOfFeature } from "../parse/searches.js";
import { IGNORE_MARK } from "../syntax/comments.js";
import { addTo } from "../util/add-to.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { packageOf } from "../util/package-of.js";
import { isFile } from "../util/paths.js";
import { readText } from "../util/read-file.js";
import { nameOfShipped, type Shipped, type Source } from "./shipped.js";
import { usesInSource } from "./source-reading.js";

export interface TracedUse {
  use: Use;
  /** The shipped file that it is in. */
  output: Shipped;
  /** Its module, or the shipped file if that is not sure. */
  filename: string;
  line?: number;
  /** It is syntax that no module has. */
  isAdded?: boolean;
}

/** The text of a source that is read. Only the written one has the ignore comments. */
interface SourceText {
  filename: string;
  code: string;
  isWritten: boolean;
}

/** Each use without an excuse is traced, and labelled with any that its source gives it. */
export async function traceUses(
  output: Shipped,
  uses: Use[],
  settings: Settings
): Promise<TracedUse[]> {
  const sourcesOf = once(() => output.sources());
  const writtenOf = memoize((filename: string) => (isFile(filename) ? readText(filename) : ""));
  const compiledOf = memoize((source: Source) => source.compiled?.() ?? writtenOf(source.filename));

  const usesOf = memoize((source: Source) => {
    const { filename } = source;
    const written = writtenOf(filename);
    const code = written.includes(IGNORE_MARK) ? written : compiledOf(source);
    return shippedUsesIn({ filename, code, isWritten: code === written }, output, settings);
  });

  async function candidatesFor(first: Use): Promise<Candidates> {
    const sources = sourcesOf();
    const search = new RegExp(searchOfFeature(first.feature));
    const spelling = sources.filter((source) => search.test(compiledOf(source)));
    const read = await Promise.all(spelling.map(usesOf));
    const origins = spelling.flatMap(({ filename }, index) =>
      (read[index] ?? [])
        .filter((use) => groupOf(use) === groupOf(first))
        .map((use) => ({ filename, use: judgedBySource(use, filename, settings) }))
    );
    const isListed = sources.length > 0 && !output.hasGuessedSources;
    return { origins, areComplete: isListed && !read.includes(undefined) };
  }

  function tracedTo({ filename, use: own }: Origin, use: Use): TracedUse {
    const line = packageOf(filename) ? undefined : lineIn(writtenOf(filename), own);
    return { use: { ...use, excuse: own.excuse }, output, filename, line };
  }

  const groups = new Map<string, Use[]>();
  for (const use of uses) addTo(groups, groupOf(use), use);
  const traced: TracedUse[] = [];
  for (const group of groups.values()) {
    const isOpen = group.some(({ excuse }) => !excuse);
    const origins = isOpen ? originsOf(group, await candidatesFor(group[0])) : [];
    group.forEach((use, index) => {
      const origin = origins[index];
      const inChunk = { use, output, filename: nameOfShipped(output), isAdded: origin === "added" };
      traced.push(typeof origin === "object" ? tracedTo(origin, use) : inChunk);
    });
  }
  return traced;
}

const groupOf = ({ feature, fix }: Use): string => [feature, fix].join();

/** Those that the chunk may have too. Undefined if the text cannot be read. */
async function shippedUsesIn(
  { filename, code, isWritten }: SourceText,
  output: Shipped,
  settings: Settings
): Promise<Use[] | undefined> {
  // What a compiler has left is in the language of the output.
  const ending = path.extname(isWritten ? filename : output.filename);
  const uses = await usesInSource(code, ending, settings);
  const isRewrittenLater = isWritten && !output.isAsset && passesFilter(settings.filter, filename);
  const isServedLater = ({ kind, canBeRewritten, travel }: Use): boolean =>
    isRewrittenLater && (kind === "unguarded" || (Boolean(canBeRewritten) && !travel));
  // Of every other excuse, the chunk is the judge.
  return uses?.flatMap((use) => {
    if (isCoveredByComment(use)) return use;
    return isServedLater(use) ? [] : { ...use, excuse: undefined };
  });
}

/** A compiler moves lines, so this is the one that spells the feature among the most of the same words. */
function lineIn(written: string, { feature, around }: Use): number | undefined {
  const search = new RegExp(searchOfFeature(feature));
  const spelling = [...written.split("\n").entries()].filter(([, text]) => search.test(text));
  const [found] = narrowedBy(wordsIn(around), spelling, ([, text]) => text);
  return found && found[0] + 1;
}
