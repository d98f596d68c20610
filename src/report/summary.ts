// What a build says at its end: it reads each shipped file, and finds where its problems came from.
import { type AuditRequest, emptyAudit, type Problem } from "../audit/problem.js";
import { NEVER_LOWERED } from "../catalogue/syntax.js";
import { passesFilter } from "../config/file-filter.js";
import { forOutput, type Settings } from "../config/settings.js";
import { checkSyntaxTarget, type SyntaxTarget } from "../config/syntax-target.js";
import { auditFile } from "../pipeline/audit-file.js";
import { type BuildFile, type ProblemFinder, readBuild } from "../pipeline/build-reading.js";
import { addTo } from "../util/add-to.js";
import { messageOf } from "../util/error.js";
import { once } from "../util/once.js";
import { shownFrom } from "../util/paths.js";
import { type TracedProblem, originFinder, type Source } from "./origins.js";
import { type ShippedProblem, printSummary } from "./print-summary.js";

/** A finished script or page. */
export interface Shipped {
  filename: string;
  /** It is asked for when the file's turn comes, so that no more than one text is held at a time. */
  text(): string;
  sources(): Source[];
  /** The bundler has not lowered its syntax. */
  isAsset?: boolean;
}

export interface Summary {
  text: string;
  /** False if it only says that the bundler's target is too new, and no such syntax was found. */
  mayFail: boolean;
}

type File = Shipped & BuildFile;

/** A line of the summary names three places at most, and says whether there are more. */
const MOST_USES = 4;

/** With `isStrict`, syntax is looked for even where the line about the bundler's target stands for it. */
export async function summarize(
  shipped: Shipped[],
  settings: Settings,
  target: SyntaxTarget | undefined,
  isStrict: boolean
): Promise<Summary | undefined> {
  const tooNew = target && checkSyntaxTarget(target, settings);
  const unread: string[] = [];
  const files = shipped
    .filter(({ filename }) => passesFilter(forOutput(settings).filter, filename))
    .map((file) => {
      const syntax = tooNew && !file.isAsset && !isStrict ? "never lowered" : "all";
      return readable(file, forOutput(settings), syntax, unread);
    });

  const problemsOf = await readBuild(files, MOST_USES);
  const findings: ShippedProblem[] = [];
  let hasNewSyntax = false;
  for (const file of files) {
    const groups = groupsOf(await problemsOf(file), settings);
    const isOfTarget = ([{ fix, feature }]: Problem[]): boolean =>
      fix === "syntax" && Boolean(tooNew) && !file.isAsset && !NEVER_LOWERED.includes(feature);
    hasNewSyntax ||= [...groups.values()].some(isOfTarget);
    const others = new Map([...groups].filter(([, uses]) => !isOfTarget(uses)));
    const origins = await originsIn(file, others, problemsOf, settings);
    findings.push(...origins.map((origin) => ({ ...origin, output: file.filename })));
  }

  const text = printSummary({ findings, unread, target: tooNew }, settings);
  return text ? { text, mayFail: hasNewSyntax || findings.length + unread.length > 0 } : undefined;
}

/** Whatever goes wrong in reading it becomes a line in `unread`. */
function readable(
  file: Shipped,
  settings: Settings,
  syntax: AuditRequest["syntax"],
  unread: string[]
): File {
  const { filename } = file;
  const shownAs = shownFrom(settings.root, filename);
  return {
    ...file,
    async audit(wishes) {
      try {
        const source = { filename, shownAs, code: file.text() };
        return await auditFile(source, settings, { ...wishes, syntax });
      } catch (error) {
        const [cause] = messageOf(error).split("\n");
        unread.push(cause.startsWith(shownAs) ? cause : `${shownAs}: ${cause}`);
        return emptyAudit();
      }
    }
  };
}

/** The problems that count for the stated targets, by their feature and what is wrong with it. */
function groupsOf(problems: Problem[], { stated }: Settings): Map<string, Problem[]> {
  const ids = new Set(stated.map(({ id }) => id));
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    const { feature, kind, reason, isIgnored } = problem;
    const browsers = problem.browsers.filter((id) => ids.has(id));
    if (browsers.length > 0 && !isIgnored)
      addTo(groups, [feature, kind, reason].join(), { ...problem, browsers });
  }
  return groups;
}

async function originsIn(
  file: File,
  groups: Map<string, Problem[]>,
  problemsOf: ProblemFinder<File>,
  settings: Settings
): Promise<TracedProblem[]> {
  if (groups.size === 0) return [];
  const originsOf = originFinder(file.filename, file.sources(), settings);
  // The first few uses may all be from a package that is silenced, and hide the next.
  const allGroups = once(async () => groupsOf(await problemsOf(file, true), settings));

  const origins: TracedProblem[] = [];
  for (const [key, uses] of groups) {
    const first = await originsOf(uses.slice(0, MOST_USES));
    const mayHaveMore = first.mayHaveMore && uses.length >= MOST_USES;
    origins.push(
      ...(mayHaveMore ? await originsOf((await allGroups()).get(key) ?? uses) : first).origins
    );
  }
  return origins;
}
