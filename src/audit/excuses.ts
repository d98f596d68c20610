// What the other files of a build show about a call that has no guard in its own.
import path from "node:path";
import type { Facts, Problem } from "./problem.js";

const UNSEEN_DOUBT = "the receiver is a module, but no export of that name was found in the build";
const MISSING_DOUBT =
  "it may be guarded in a chunk that was not read; name every chunk of the build";

/** Gives the problem as the whole build shows it, or nothing if the call is safe. */
export function excuser(
  build: Facts,
  filenames: Set<string>
): (problem: Problem, file: Facts & { filename: string }) => Problem | undefined {
  return (problem, { filename, marks }) => {
    // Earlier releases wrote `f(text).trim()`, where nothing but the ponyfill shows that `f` is a guard.
    const hasNoMarks = marks.size === 0;
    const { receiver } = problem;
    if (!receiver) return problem;
    const { method, mayOwnMethod, isModule, isWrapped, wrapperFrom, missingMark } = receiver;
    if (missingMark && build.marks.has(missingMark)) return undefined;
    if (mayOwnMethod && build.ownMethods.has(method)) return undefined;
    if (isWrapped && hasNoMarks && build.unmarkedPonyfills.has(method)) return undefined;
    if (problem.kind !== "unguarded") return problem;

    if (isModule && build.copiesProperties)
      return { ...problem, kind: "doubtful", reason: UNSEEN_DOUBT };
    const isWrapperUnread =
      wrapperFrom?.endsWith("js") && !filenames.has(path.resolve(filename, "..", wrapperFrom));
    return isWrapperUnread && build.marks.size === 0
      ? { ...problem, kind: "doubtful", reason: MISSING_DOUBT }
      : problem;
  };
}
