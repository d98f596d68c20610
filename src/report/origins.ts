// Which modules a chunk's problem came from. The reader is asked about those that spell its name.
import type { Problem } from "../audit/problem.js";
import { passesFilter } from "../config/file-filter.js";
import type { Settings } from "../config/settings.js";
import { sourceOfFeature } from "../parse/searches.js";
import { SCRIPT_FILE } from "../parse/source-file.js";
import { memoize } from "../util/memoize.js";
import { readText } from "../util/package-json.js";
import { isFile } from "../util/paths.js";
import { isSilenced, packageOf } from "./describe.js";

/** A module that went into a chunk. */
export interface Source {
  filename: string;
  /** What the compilers and the bundler have left of it, if the host can tell. */
  compiled?(): string | null | undefined;
  /** No plugin was shown it. */
  isCopied?: boolean;
}

export interface Origin {
  problem: Problem;
  filename: string;
  line?: number;
  isCopied?: boolean;
}

type Read = (filename: string, code: string) => Problem[] | undefined;

const MOST_ORIGINS = 4;

/** Undefined if no module explains it, and none if those that do are silenced. */
export function originFinder(
  settings: Settings,
  read: Read
): (problem: Problem, sources: Source[]) => Origin[] | undefined {
  const known = new Map<string, Problem[] | undefined>();
  const textOf = memoize((filename: string) => (isFile(filename) ? readText(filename) : ""));
  function problemsIn(filename: string, code: string): Problem[] | undefined {
    if (!known.has(code)) known.set(code, read(filename, code));
    return known.get(code);
  }

  return (shipped, sources) => {
    const search = new RegExp(sourceOfFeature(shipped.feature));
    const mayUse = useTest(shipped, search);
    const origins = new Map<string, Origin>();
    let isExplained = false;
    const ownFirst = sources.toSorted(
      (one, other) =>
        Number(Boolean(packageOf(one.filename))) - Number(Boolean(packageOf(other.filename)))
    );
    for (const { filename, compiled, isCopied } of ownFirst) {
      const written = (): string => textOf(filename);
      const problems = (): Problem[] | undefined =>
        SCRIPT_FILE.test(filename) && written() ? problemsIn(filename, written()) : undefined;
      const owner = packageOf(filename) ?? filename;
      const left = origins.has(owner) ? "" : (compiled?.() ?? written());
      if (!mayUse(left)) continue;
      const isOurs = passesFilter(settings.filter, filename);
      isExplained ||= isSilenced(shipped, filename, []);
      // A call that the source does not guard is one that we have guarded.
      const isSame = ({ feature, kind, isIgnored }: Problem): boolean =>
        feature === shipped.feature &&
        (kind !== "unguarded" || !isOurs || Boolean(isCopied || isIgnored));
      const isCompiled = shipped.fix === "syntax" || shipped.fix === "regexp" || !problems();
      if (isCompiled && left && !(problemsIn(`${filename}.js`, left)?.some(isSame) ?? true))
        continue;
      const found = problems()?.filter(isSame) ?? [];
      if (found.length === 0 && (!isCompiled || shipped.kind === "unguarded")) continue;
      isExplained = true;
      const problem = found.length === 0 ? shipped : found.find(({ isIgnored }) => !isIgnored);
      if (!problem || !isOurs || isSilenced(problem, filename, settings.exclude)) continue;
      const line =
        found.length > 0
          ? problem.line
          : written()
              .split("\n")
              .findIndex((text) => search.test(text)) + 1;
      if (
        origins.set(owner, {
          problem: {
            ...problem,
            browsers: shipped.browsers,
            canBeRewritten: shipped.canBeRewritten,
            travel: shipped.travel
          },
          filename,
          line,
          isCopied
        }).size === MOST_ORIGINS
      )
        break;
    }
    return isExplained ? [...origins.values()] : undefined;
  };
}

/** Most modules spell a word such as `from`. Few have it as a member, and spell its owner too. */
function useTest({ feature, kind }: Problem, search: RegExp): (code: string) => boolean {
  const [, owner, isInstance, name] = /(\w+)(\.prototype)?\.(\w+)$/.exec(feature) ?? [];
  if (kind !== "unserved" || !owner || owner === "ReadableStream")
    return (code) => search.test(code);
  const asMember = new RegExp(`[.{,"'\`]\\s*${name}\\b`);
  return (code) => asMember.test(code) && (Boolean(isInstance) || code.includes(owner));
}
