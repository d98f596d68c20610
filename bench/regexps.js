// Served regular expressions: how fast they match on Node 6, and what a literal in a hot function costs.
import { execFileSync } from "node:child_process";
import { transform } from "string-ponyfills";
import { nodeBinary } from "../scripts/node-binary.js";
import { figure, table, times } from "./markdown.js";

const JOBS = {
  "A lookbehind before digits": [String.raw`/(?<=\$)\d+/g, "0"`, String.raw`/\$\d+/g, "$$0"`],
  "A lookbehind before any word": [String.raw`/(?<=\. )\w+/g, "A"`, String.raw`/\. \w+/g, ". A"`],
  "Named groups": [String.raw`/(?<word>\w+), /g, "$<word>;"`, String.raw`/(\w+), /g, "$1;"`]
};

const HOT_LITERALS = {
  "Named groups": String.raw`/^(?<year>\d{4})-(?<month>\d\d)$/`,
  "A property and a lookbehind": String.raw`/(?<!\p{L})\p{L}/u`
};

/** The best of several rounds in milliseconds, and what the expression gave. */
function timeOf(release, setup, expression, isServed = true) {
  const source = `${setup}
    var best = Infinity, result;
    for (var round = 0; round < 10; round++) {
      var start = process.hrtime();
      result = ${expression};
      var time = process.hrtime(start);
      best = Math.min(best, time[0] * 1e3 + time[1] / 1e6);
    }
    console.log(JSON.stringify([best, result]));`;
  const output = isServed && transform(source, { targets: "node 6", helpers: "inline" });
  return JSON.parse(execFileSync(nodeBinary(release), { input: output ? output.code : source }));
}

const TEXT = 'var text = "The ticket costs $25, and the train leaves at noon. ".repeat(2000);';

function hotLiteralRow([name, literal]) {
  const loop = (isHoisted) => `var hoisted = ${literal};
    function matches(text) { return ${isHoisted ? "hoisted" : literal}.test(text); }
    function run() { for (var count = 0, index = 0; index < 1e5; index++) count += matches("2024-03 é"); return count; }`;
  const times = [
    timeOf(24, loop(false), "run()", false),
    timeOf(24, loop(false), "run()"),
    timeOf(6, loop(true), "run()"),
    timeOf(6, loop(false), "run()")
  ];
  if (new Set(times.map(([, count]) => count)).size > 1)
    throw new Error(`${name}: the counts differ.`);
  return [name, ...times.map(([time]) => figure(time, 0))];
}

export default function regexps() {
  const rows = Object.entries(JOBS).map(([name, patterns]) => {
    const [[served, result], [native, expected]] = patterns.map((replacing) =>
      timeOf(6, TEXT, `text.replace(${replacing})`)
    );
    if (result !== expected) throw new Error(`${name}: the two patterns differ.`);
    return [name, figure(served, 1), figure(native, 1), times(served / native)];
  });
  const hotHeader = [
    "100,000 calls of a function with a literal (ms)",
    ...["Node 24, untouched", "Node 24, served", "Node 6, hoisted", "Node 6, in the function"]
  ];
  return {
    markdown: [
      table(["`replace` in 104 kB", "Served (ms)", "Native (ms)", "Served ÷ native"], rows),
      table(hotHeader, Object.entries(HOT_LITERALS).map(hotLiteralRow))
    ].join("\n\n")
  };
}
