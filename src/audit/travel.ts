// A pattern's text fails only if it reaches a call of `RegExp` that cannot find the helper for it.
import type { Audit } from "./problem.js";
import { IMPORTED, NO_HELPER } from "./regexp-helpers.js";
import type { Travel } from "./regexp-uses.js";

type File = Audit & { filename: string };

/** The files, without the texts that every call in the build can serve. */
export function withoutServedTexts<Read extends File>(files: Read[]): Read[] {
  const inBuild = (helper: string, { filename }: File): string =>
    helper === IMPORTED || helper === NO_HELPER ? helper : `${filename}: ${helper}`;
  const sought = new Set(
    files.flatMap((file) => [...file.regExpCalls.helpers].map((helper) => inBuild(helper, file)))
  );
  const included = new Set(files.flatMap(({ regExpCalls }) => [...regExpCalls.included]));

  function mayFail({ helper, include }: Travel, file: File): boolean {
    if (include.length > 0 && include.every((item) => included.has(item))) return false;
    if (helper === NO_HELPER) return sought.size > 0;
    // A call with no guard is in a polyfill or a bundler's runtime, which the program gives no patterns.
    return [...sought].some((other) => other !== NO_HELPER && other !== inBuild(helper, file));
  }
  return files.map((file) => ({
    ...file,
    problems: file.problems.filter(({ travel }) => !travel || mayFail(travel, file))
  }));
}
