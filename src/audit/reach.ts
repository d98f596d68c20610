// A polyfill counts only in its own page or worker, and only if it runs before the use can.
import { provides } from "../catalogue/core-js.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { startsIn } from "./file-order.js";
import type { Linked, Links } from "./links.js";
import { compareCallStacks } from "./load-order.js";
import type { Install, Problem } from "./problem.js";

export interface Installing extends Linked {
  installs: Install[];
}

export interface Reach<File> {
  /** Whether any file installs something that the problem needs. */
  isInstalled(problem: Problem): boolean;
  /** Whether that has run before the use, wherever its file is loaded. */
  isReached(problem: Problem, file: File): boolean;
}

export function reachIn<File extends Installing>(
  files: File[],
  links: () => Links<File>
): Reach<File> {
  const starts = once(() => startsIn(files, links()));
  const installsOf = memoize((need: string) =>
    files.flatMap((from) =>
      from.installs
        .filter(({ name }) => provides(name, need))
        .map(({ runsAt }) => ({ from, runsAt }))
    )
  );

  function isReachedFor(need: string, { runsAt }: Problem, file: File): boolean {
    const isReachedIn = (order: File[]): boolean =>
      installsOf(need).some((install) => {
        if (!runsAt) return order.includes(install.from);
        if (install.from === file) return compareCallStacks(install.runsAt, runsAt) < 0;
        return order.slice(0, order.indexOf(file)).includes(install.from);
      });
    return (
      installsOf(need).length > 0 &&
      starts()
        .filter(({ added }) => added.has(file))
        .every(({ order }) => isReachedIn(order))
    );
  }

  return {
    isInstalled: ({ needs }) => needs.some((need) => installsOf(need).length > 0),
    isReached: (problem, file) => problem.needs.some((need) => isReachedFor(need, problem, file))
  };
}
