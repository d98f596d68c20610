import { labelOf } from "../catalogue/built-ins.js";
import type { Settings } from "../config/settings.js";
import {
  FOR_A_SERVER,
  NOTHING_STATED,
  THIS_PROCESS,
  type TargetSource
} from "../config/targets/choose-targets.js";
import type { Lack } from "../config/targets/lacks-of.js";
import { costOf } from "../plan/prelude/cost.js";
import { count, describeBrowsers } from "./describe.js";

export const describeSource = ({ from, query }: TargetSource): string => `${query} (from ${from})`;

const WHY_NO_BROWSERS =
  "No browser counts in a build for a server, which is also what Vitest makes. To test the browsers' fallbacks here, set rehearse: true.";

/** Which targets were used and where each came from, one a line. */
export function describeSources({ sources, browsers, lacks }: Settings): string[] {
  const lines = sources.map(describeSource);
  if (sources.some(({ from }) => from === THIS_PROCESS || from.endsWith(FOR_A_SERVER)))
    return [...lines, WHY_NO_BROWSERS];
  if (!sources.some(({ from }) => from === NOTHING_STATED)) return lines;

  const isForNoData = (lack: Lack): boolean =>
    lack.browsers.length > 0 && lack.browsers.every(({ reason }) => reason === "no data");
  const extra = new Set(lacks.filter(isForNoData).map(({ method }) => labelOf(method)));
  if (extra.size === 0) return lines;
  const bytesOf = (some: Lack[]): number => costOf(some.map(({ method }) => method.slug));
  const bytes = bytesOf(lacks) - bytesOf(lacks.filter((lack) => !isForNoData(lack)));
  const ids = browsers.filter(({ engine, edition }) => !engine && !edition).map(({ id }) => id);
  return [
    ...lines,
    `The guards of ${count(extra.size, "method")}, which take up to ${count(bytes, "byte")}, are there only for ` +
      `${describeBrowsers(ids)}. State your targets to save that.`
  ];
}
