import { isOfArrays, labelOf } from "../catalogue/built-ins.js";
import { REGEXP_LITERAL } from "../catalogue/guard-names.js";
import type { Settings } from "../config/settings.js";
import type { Browser } from "../config/targets/browser.js";
import type { Lack, Reason } from "../config/targets/lacks-of.js";
import { costOf } from "../plan/prelude/cost.js";

export interface Saving {
  /** The browsers to drop: one, or every version of one family that lacks anything. */
  drop: string[];
  methods: string[];
  bytes: number;
}

export interface TargetsSummary {
  browsers: string[];
  targets: Settings["sources"];
  noData: string[];
  methods: { method: string; bytes: number; browsers: { browser: string; reason: Reason }[] }[];
  totalBytes: number;
  /** What serving arrays adds, where `arrays` is "auto". */
  arrayBytes: number;
  /** The features of regular expressions that are served. They all share one helper of so many bytes. */
  patterns: { feature: string; bytes: number; browsers: string[] }[];
  savings: Saving[];
}

const rowLabelOf = ({ method }: Lack): string =>
  isOfArrays(method) ? `${method.name} (arrays)` : labelOf(method);
const costOfAll = (lacks: Lack[]): number => costOf(lacks.map(({ method }) => method.slug));

export function summarizeTargets(settings: Settings): TargetsSummary {
  const { browsers, sources, arrays } = settings;
  // Unless they are asked for, arrays are one line, and not rows of their own.
  const lacks = settings.lacks.filter(({ method }) => arrays === true || !isOfArrays(method));
  return {
    browsers: browsers.map(({ id }) => id),
    targets: sources,
    noData: browsers.filter(({ engine }) => !engine).map(({ id }) => id),
    methods: lacks.map((lack) => ({
      method: rowLabelOf(lack),
      bytes: costOfAll([lack]),
      browsers: lack.browsers.map(({ browser, reason }) => ({ browser: browser.id, reason }))
    })),
    totalBytes: costOfAll(lacks),
    arrayBytes: costOfAll(settings.lacks) - costOfAll(lacks),
    patterns: [...(settings.rules.regExps?.features ?? [])].map(([feature, ids]) => ({
      feature,
      bytes: costOf([REGEXP_LITERAL]),
      browsers: ids
    })),
    savings: savingsOf(lacks)
  };
}

function savingsOf(lacks: Lack[]): Saving[] {
  const responsible = [
    ...new Set(lacks.flatMap((lack) => lack.browsers.map(({ browser }) => browser)))
  ];
  const savingOf = (dropped: Browser[]): Saving[] => {
    const freed = lacks.filter(
      ({ browsers }) =>
        browsers.length > 0 && browsers.every(({ browser }) => dropped.includes(browser))
    );
    if (freed.length === 0) return [];
    const bytes = costOfAll(lacks) - costOfAll(lacks.filter((lack) => !freed.includes(lack)));
    return [{ drop: dropped.map(({ id }) => id), methods: freed.map(rowLabelOf), bytes }];
  };

  const singles = responsible.flatMap((browser) => savingOf([browser]));
  const families = [...new Set(responsible.map(({ family }) => family))]
    .flatMap((name) => savingOf(responsible.filter(({ family }) => family === name)))
    .filter(({ methods }) => !singles.some((single) => String(single.methods) === String(methods)));
  return [...singles, ...families].sort((one, other) => other.bytes - one.bytes);
}
