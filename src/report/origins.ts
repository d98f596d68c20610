// Which module a chunk's problem came from. That is told by the text of the modules, and only one with
// an ignore comment is read again.
import type { Problem } from "../audit/problem.js";
import { narrowedBy } from "../audit/words.js";
import type { Settings } from "../config/settings.js";
import { searchOfFeature } from "../parse/searches.js";
import { memoize } from "../util/memoize.js";
import { isFile } from "../util/paths.js";
import { readText } from "../util/read-file.js";
import { packageOf } from "./describe.js";
import { isSilencedIn, usesAsWritten } from "./silencing.js";

/** A module that went into a chunk. */
export interface Source {
  filename: string;
  /** What the compilers and the bundler have left of it, if the host can tell. */
  compiled?(): string | null | undefined;
  /** No plugin was shown it. */
  isCopied?: boolean;
}

export interface TracedProblem {
  problem: Problem;
  filename: string;
  line?: number;
  isCopied?: boolean;
}

/** A module that spells a feature. */
interface Candidate extends Source {
  text: string;
  isSilenced: boolean;
  /** Of its first use that no ignore comment covers, if it was read for that. */
  line?: number;
  /** How many of the chunk's uses were put down to it. */
  uses: number;
}

export interface Origins {
  origins: TracedProblem[];
  /** Each of the uses came from a silenced module, but another module spells the feature too. */
  mayHaveMore: boolean;
}

/** Finds the origins of problems in one chunk. Each list of `uses` is of one feature and one kind. */
export function originFinder(
  chunk: string,
  sources: Source[],
  settings: Settings
): (uses: Problem[]) => Promise<Origins> {
  const writtenOf = memoize((filename: string) => (isFile(filename) ? readText(filename) : ""));
  const textOf = memoize((source: Source) => source.compiled?.() ?? writtenOf(source.filename));
  const ownFirst = [
    ...sources.filter(({ filename }) => !packageOf(filename)),
    ...sources.filter(({ filename }) => packageOf(filename))
  ];

  async function candidateFor(problem: Problem, source: Source): Promise<Candidate> {
    const { filename } = source;
    const candidate = { ...source, text: textOf(source), uses: 0, isSilenced: true };
    if (isSilencedIn(filename, problem, settings)) return candidate;
    const same = await usesAsWritten({ filename, code: writtenOf(filename) }, problem, settings);
    // The build has guarded the source's other calls.
    const [open] = problem.kind === "unguarded" ? [] : same.filter(({ isIgnored }) => !isIgnored);
    return {
      ...candidate,
      isSilenced: !open && same.some(({ isIgnored }) => isIgnored),
      line: open?.line
    };
  }

  function lineOf(
    { words }: Problem,
    { filename, line }: Candidate,
    search: RegExp
  ): number | undefined {
    if (line || packageOf(filename)) return line;
    const lines = [...writtenOf(filename).split("\n").entries()];
    const spelling = lines.filter(([, text]) => search.test(text));
    const [found] = narrowedBy(words, spelling, ([, text]) => text);
    return found && found[0] + 1;
  }

  return async (uses) => {
    const [first] = uses;
    const search = new RegExp(searchOfFeature(first.feature));
    const spelling = ownFirst.filter((source) => search.test(textOf(source)));
    const all = await Promise.all(spelling.map((source) => candidateFor(first, source)));
    const candidates = first.kind === "unguarded" ? withoutGuarded(all) : all;
    if (candidates.length === 0)
      return {
        origins: [{ problem: first, filename: chunk, line: first.line }],
        mayHaveMore: false
      };

    const origins = uses.flatMap((problem): TracedProblem[] => {
      const fitting = narrowedBy(problem.words, candidates, ({ text }) => text);
      const [chosen] = fitting.toSorted((one, other) => one.uses - other.uses);
      chosen.uses++;
      if (chosen.isSilenced) return [];
      const { filename, isCopied } = chosen;
      return [{ problem, filename, isCopied, line: lineOf(problem, chosen, search) }];
    });
    return {
      origins,
      mayHaveMore: origins.length === 0 && candidates.some((one) => !one.isSilenced)
    };
  };
}

/** A call with no guard is most likely from a module that the build has left alone. */
function withoutGuarded(candidates: Candidate[]): Candidate[] {
  const leftAlone = candidates.filter(({ isSilenced, isCopied }) => isSilenced || isCopied);
  return leftAlone.length > 0 ? leftAlone : candidates;
}
