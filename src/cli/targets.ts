import type { Settings } from "../config/settings.js";
import { describeSources } from "../report/describe-sources.js";
import { count, describeBrowsers } from "../report/describe.js";
import { CLEAN } from "./exit-codes.js";
import { summarizeTargets, type TargetsSummary } from "./summarize-targets.js";
import { colours, print, printJson, table } from "./terminal.js";

/** Shows what the targets lack and what that costs, and returns the exit code. */
export function targets(settings: Settings, json: boolean): number {
  const summary = summarizeTargets(settings);
  if (json) printJson(summary);
  else printTargets(summary, describeSources(settings));
  return CLEAN;
}

function printTargets(
  { browsers, noData, methods, totalBytes, arrayBytes, patterns, savings }: TargetsSummary,
  sources: string[]
): void {
  print(`Targets: ${describeBrowsers(browsers)}`, ...sources.map((line) => `  ${line}`), "");
  const regExpRows = patterns.map((one) => [
    one.feature,
    one.bytes,
    describeBrowsers(one.browsers)
  ]);
  if (patterns.length > 0)
    print(...table(["Regular expressions", "Bytes", "Browsers"], regExpRows), "");
  if (methods.length === 0)
    return print(
      `They lack no String method${patterns.length > 0 ? "" : ", so nothing is rewritten"}.`
    );

  const rows = methods.map((entry) => [entry.method, entry.bytes, describeReasons(entry.browsers)]);
  print(
    ...table(["Method", "Bytes", "Browsers"], rows),
    "",
    `Together they take ${count(totalBytes, "byte")}, minified and gzipped. A build pays only for those it calls.`,
    ...(arrayBytes > 0
      ? [
          `Where a receiver may be an array, at and includes add up to ${count(arrayBytes, "byte")}.`
        ]
      : []),
    ""
  );
  if (savings.length === 0) {
    print("Dropping any one browser would save nothing.");
  } else {
    const savingRows = savings.map((saving) => [
      describeBrowsers(saving.drop),
      saving.bytes,
      saving.methods.join(", ")
    ]);
    print(...table(["Dropping", "Saves", "No longer needed"], savingRows));
  }
  if (noData.length > 0) {
    print(
      "",
      colours.yellow(
        `There is no data for ${describeBrowsers(noData)}, so we assume that everything newer than ES5 is missing there.`
      )
    );
  }
}

function describeReasons(browsers: TargetsSummary["methods"][number]["browsers"]): string {
  const groups = (["absent", "defective", "no data"] as const).flatMap((reason) => {
    const ids = browsers.filter((entry) => entry.reason === reason).map(({ browser }) => browser);
    return ids.length > 0 ? [`${reason}: ${describeBrowsers(ids)}`] : [];
  });
  return groups.join("; ") || "forced by --include";
}
