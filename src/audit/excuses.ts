// What the other files of a build show about a call that has no guard in its own.
import path from "node:path";
import type { Facts, Problem } from "./problem.js";
import type { Receiver } from "./receivers.js";

const UNSEEN_DOUBT =
  "The receiver is a module, but no export of that name was found in the build. Make sure that the module has one.";
const MISSING_DOUBT =
  "It may be guarded in a chunk that was not read. Run check on the whole folder, so that it reads every chunk.";

/** Gives the problem as the whole build shows it, or nothing if the call is safe. */
export function excuser(
  build: Facts,
  filenames: Set<string>
): (problem: Problem, file: Facts & { filename: string }) => Problem | undefined {
  function isSafe(receiver: Receiver, { marks }: Facts): boolean {
    const { method, mayOwnMethod, isWrapped, missingMark } = receiver;
    if (missingMark && build.marks.has(missingMark)) return true;
    if (mayOwnMethod && build.ownMethods.has(method)) return true;
    // Earlier releases wrote `f(text).trim()`, where nothing but the ponyfill shows that `f` is a guard.
    return Boolean(isWrapped) && marks.size === 0 && build.unmarkedPonyfills.has(method);
  }

  /** Why the call may be safe, though the build does not show it. */
  function doubtOf({ isModule, wrapperFrom }: Receiver, filename: string): string | undefined {
    if (isModule && build.copiesProperties) return UNSEEN_DOUBT;
    const isWrapperUnread =
      wrapperFrom?.endsWith("js") && !filenames.has(path.resolve(filename, "..", wrapperFrom));
    return isWrapperUnread && build.marks.size === 0 ? MISSING_DOUBT : undefined;
  }

  return (problem, file) => {
    const { receiver, kind } = problem;
    if (!receiver) return problem;
    if (isSafe(receiver, file)) return undefined;
    const reason = kind === "unguarded" ? doubtOf(receiver, file.filename) : undefined;
    return reason ? { ...problem, kind: "doubtful", reason } : problem;
  };
}
