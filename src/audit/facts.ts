// What one finished file installs and defines, which may excuse the problems of other files.
import type { Analysis } from "../analysis/analyze-file.js";
import { MARKS } from "../catalogue/marks.js";
import type { Settings } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import type { Path } from "../syntax/walk.js";
import { installedAt } from "./installs.js";
import type { CallStack } from "./load-order.js";
import { methodDefinedAt } from "./own-methods.js";
import type { Facts, Install } from "./problem.js";

/** `to[key] = from[key]` */
const COPY_BY_KEY = /\[\w+\]\s*=\s*\w+\[\w+\]/;
const OBJECT_SPREAD = /\{\s*\.\.\./;

/** `visited` are the nodes that hold a word which was searched for. */
export function factsIn(
  visited: Path[],
  file: Analysis,
  settings: Settings,
  callStackOf: (path: Path) => CallStack | undefined
): Omit<Facts, "regExpCalls"> {
  const lacking = unservedUnder(settings);
  const isLacking = (name: string): boolean =>
    settings.rules.guards.has(name) || lacking.named(name).length > 0;
  const installs: Install[] = [];
  const ownMethods = new Set<string>();
  const ponyfills = new Set<string>();
  for (const path of visited) {
    for (const name of installedAt(path, file, isLacking)) {
      const runsAt = callStackOf(path);
      if (runsAt) installs.push({ name, runsAt });
    }
    const definition = methodDefinedAt(path, file.code);
    if (definition?.isOwn && isLacking(definition.name)) ownMethods.add(definition.name);
    if (definition?.isPonyfill && isLacking(definition.name)) ponyfills.add(definition.name);
  }
  const marks = [MARKS.guard, MARKS.arrayGuard].filter((mark) => file.code.includes(`.${mark}(`));
  return {
    installs,
    marks: new Set(marks),
    ownMethods,
    unmarkedPonyfills: file.code.includes(`.${MARKS.guard}`) ? new Set() : ponyfills,
    copiesProperties: COPY_BY_KEY.test(file.code) || OBJECT_SPREAD.test(file.code)
  };
}
