// What a build prints at its end: one line for each thing that may fail on the targets.
import path from "node:path";
import { emptyAudit, type Problem } from "../audit/problem.js";
import { withoutServedTexts } from "../audit/travel.js";
import { withoutInstalled } from "../audit/reach.js";
import { compileFilter } from "../config/file-filter.js";
import type { Settings } from "../config/settings.js";
import { checkSyntaxTarget, type SyntaxTarget } from "../config/syntax-target.js";
import { oldestOf } from "../config/targets/browser.js";
import { SCRIPT_FILE } from "../parse/source-file.js";
import { auditFile } from "../pipeline/rewrite-file.js";
import { addTo } from "../util/add-to.js";
import { StringPonyfillsError } from "../util/error.js";
import { withForwardSlashes } from "../util/paths.js";
import {
  asText,
  count,
  describeBrowsers,
  describeFeature,
  describeFix,
  packageOf
} from "./describe.js";
import { type Origin, originFinder, type Source } from "./origins.js";

/** A finished script or page. */
export interface Shipped {
  filename: string;
  code: string;
  sources(): Source[];
  /** The bundler has not lowered its syntax. */
  isAsset?: boolean;
}

export interface Summary {
  text: string;
  /** False if it only says that the bundler's target is too new, and no such syntax was found. */
  mayFail: boolean;
}

const MOST_LINES = 15;
const MOST_PLACES = 3;
const FIXES: Problem["fix"][] = ["syntax", "beyondStrings", "polyfill", "regexp", undefined];

/** With `isThorough`, syntax is looked for even where the bundler's own target tells. */
export function summarize(
  shipped: Shipped[],
  given: Settings,
  target: SyntaxTarget | undefined,
  isThorough: boolean
): Summary | undefined {
  const settings = { ...given, filter: compileFilter({}, given.root) };
  const shown = (file: string): string => withForwardSlashes(path.relative(given.root, file));
  const tooNew = target && checkSyntaxTarget(target, settings);
  const siblings = new Map(
    shipped
      .filter(({ filename }) => SCRIPT_FILE.test(filename))
      .map(({ filename, code }) => [filename, code])
  );
  const refusals: string[] = [];
  const files = shipped.map((file) => {
    const namesSyntax = !target || file.isAsset || Boolean(tooNew && isThorough);
    const { filename, code } = file;
    const audit = orRefusal(
      () =>
        auditFile({ filename, code, siblings, shownAs: shown(filename) }, settings, namesSyntax),
      refusals
    );
    return { ...file, ...(audit ?? emptyAudit()) };
  });

  const originsOf = originFinder(
    given,
    (filename, code) =>
      orRefusal(() =>
        auditFile(
          { filename, code, langIsUnsure: true },
          settings,
          files.some(({ problems }) => problems.some(({ fix }) => fix === "syntax"))
        )
      )?.problems
  );
  const stated = new Set(given.stated.map(({ id }) => id));
  const groups = new Map<string, (Origin & { output: string })[]>();
  let hasNewSyntax = false;
  for (const { filename, problems, sources, isAsset } of withoutServedTexts(
    withoutInstalled(files)
  )) {
    const distinct = new Map(
      problems
        .filter(({ isIgnored }) => !isIgnored)
        .toReversed()
        .map((one) => [one.feature + one.kind, one])
    );
    for (const found of distinct.values()) {
      const problem = { ...found, browsers: found.browsers.filter((id) => stated.has(id)) };
      if (problem.browsers.length === 0) continue;
      if (problem.fix === "syntax" && target && !isAsset) hasNewSyntax = true;
      else {
        // A doubt that no module has is only about how far the reader could follow a guard.
        const origins =
          originsOf(problem, sources()) ??
          (problem.reason ? [] : [{ problem, filename, line: problem.line }]);
        for (const origin of origins) {
          const { fix, feature, reason } = origin.problem;
          addTo(groups, [FIXES.indexOf(fix), feature, reason, origin.isCopied && filename].join(), {
            ...origin,
            output: shown(filename)
          });
        }
      }
    }
  }

  const sorted = [...groups]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, origins]) => origins);
  const lines = [...refusals, ...sorted.map((origins) => lineFor(origins, given, shown))];
  if (tooNew && target) lines.unshift(lineForTarget(target, tooNew.browsers, tooNew.wanted));
  if (lines.length === 0) return undefined;
  const rest = sorted
    .slice(sorted.length - Math.max(lines.length - MOST_LINES, 0))
    .map(([{ problem }]) => problem.feature);
  const example = sorted.flat().find(({ filename }) => packageOf(filename));
  const forOne = example
    ? `, or for one package "${example.problem.feature} in ${packageOf(example.filename)}",`
    : "";
  const text = [
    `${count(lines.length, "thing")} in this build may fail on its targets:`,
    ...lines.slice(0, MOST_LINES).map((line) => `  ${line}`),
    ...(rest.length > 0
      ? [`  Also ${[...new Set(rest)].join(", ")}. "string-ponyfills check" gives their places.`]
      : []),
    `To silence one, add its name${forOne} to the option "exclude".`
  ];
  return {
    text: text.map(asText).join("\n"),
    mayFail: hasNewSyntax || sorted.length + refusals.length > 0
  };
}

function orRefusal<Result>(read: () => Result, refusals: string[] = []): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof StringPonyfillsError)) throw error;
    return void refusals.push(`a file that could not be read: ${error.message.split("\n")[0]}`);
  }
}

function lineForTarget({ setting }: SyntaxTarget, browsers: string[], wanted?: string[]): string {
  const fix = wanted
    ? `set ${setting.replace("*", JSON.stringify(wanted).replaceAll(",", ", "))}`
    : "compile the output to ES5 with Babel or SWC, as @vitejs/plugin-legacy does";
  return `syntax (${describeBrowsers(browsers)}), as the bundler's own target is newer: ${fix}`;
}

function lineFor(
  origins: (Origin & { output: string })[],
  { stated }: Settings,
  shown: (file: string) => string
): string {
  const places = [
    ...new Set(
      origins.map(
        ({ filename, line }) => packageOf(filename) ?? `${shown(filename)}${line ? `:${line}` : ""}`
      )
    )
  ];
  const browsers = describeBrowsers([
    ...new Set(origins.flatMap(({ problem }) => problem.browsers))
  ]);
  const [{ problem, isCopied, output }] = origins;
  const quoted = (word: string): string =>
    /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const targets = oldestOf(stated)
    .filter(({ engine }) => engine)
    .map(({ id }) => id)
    .join(", ");
  const command = `npx string-ponyfills rewrite ${quoted(output)} --out-dir ${quoted(path.dirname(output))} --overwrite --beyond-strings${targets && ` --targets "${targets}"`}`;
  const needsRewrite =
    problem.kind === "unguarded" ||
    (isCopied && (problem.fix === "beyondStrings" || problem.canBeRewritten));
  const fix = needsRewrite
    ? `no plugin is shown this code; after the build, run ${command}`
    : describeFix(problem);
  return `${describeFeature(problem.feature)} (${browsers}) in ${places.slice(0, MOST_PLACES).join(", ")}${places.length > MOST_PLACES ? " and more" : ""}: ${fix}`;
}
