// Reads the files of a build one by one, and judges each problem by what all of them show.
import { audienceFinder, seenBy } from "../audit/audience.js";
import { excuser } from "../audit/excuses.js";
import { type Linked, linksIn } from "../audit/links.js";
import { type Audit, type AuditRequest, joinAudits, type Problem } from "../audit/problem.js";
import { reachIn } from "../audit/reach.js";
import { mayFailOnArrival } from "../audit/travel.js";
import { once } from "../util/once.js";

type Wishes = Omit<AuditRequest, "syntax">;

export interface BuildFile extends Linked {
  /** Reads the file, and keeps nothing of it but the result. */
  audit(wishes: Wishes): Promise<Audit>;
}

/** Gives what may fail in one file. With `isThorough`, that has every use, whatever `mostUses` was. */
export type ProblemFinder<File> = (file: File, isThorough?: boolean) => Promise<Problem[]>;

export async function readBuild<File extends BuildFile>(
  files: File[],
  mostUses?: number
): Promise<ProblemFinder<File>> {
  const audits = new Map<File, Audit & Linked>();
  for (const file of files)
    audits.set(file, {
      ...(await file.audit({ mostUses })),
      filename: file.filename,
      text: file.text
    });

  const audited = [...audits.values()];
  const whole = joinAudits(audited);
  const links = once(() => linksIn(audited));
  const reach = reachIn(audited, links);
  const excused = excuser(whole, new Set(files.map(({ filename }) => filename)));
  const audienceOf = audienceFinder(audited, links);
  const installedElsewhere = [...new Set(whole.installs.map(({ name }) => name))];

  return async (file, isThorough = false) => {
    const first = audits.get(file) as Audit & Linked;
    const judged = ({ problems }: Audit): Problem[] =>
      (problems.length > 0 ? seenBy(audienceOf(first), problems) : [])
        .flatMap((problem) => excused(problem, first) ?? [])
        .filter(({ travel }) => !travel || mayFailOnArrival(travel, whole.regExpCalls))
        .filter((problem) => !reach.isReached(problem, first))
        .map((problem) => ({ ...problem, isInstalledTooLate: reach.isInstalled(problem) }));
    const problems = judged(first);
    // A polyfill that runs after this file may still come before a use that runs later.
    const needsOrder = problems.some((problem) => !problem.isOrdered && reach.isInstalled(problem));
    if (!needsOrder && !isThorough) return problems;
    return judged(
      await file.audit({ mostUses: isThorough ? undefined : mostUses, installedElsewhere })
    );
  };
}
