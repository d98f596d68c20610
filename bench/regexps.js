// A served pattern on Node 6, beside an older pattern that does the same job natively.
import { execFileSync } from "node:child_process";
import { transform } from "string-ponyfills";
import { nodeBinary } from "../scripts/node-binary.js";
import { figure, table, times } from "./markdown.js";

const JOBS = {
  "A lookbehind before digits": [String.raw`/(?<=\$)\d+/g, "0"`, String.raw`/\$\d+/g, "$$0"`],
  "A lookbehind before any word": [String.raw`/(?<=\. )\w+/g, "A"`, String.raw`/\. \w+/g, ". A"`],
  "Named groups": [String.raw`/(?<word>\w+), /g, "$<word>;"`, String.raw`/(\w+), /g, "$1;"`]
};

function timeOf(replacing) {
  const source = `var text = "The ticket costs $25, and the train leaves at noon. ".repeat(2000), best = Infinity, result;
    for (var round = 0; round < 30; round++) {
      var start = process.hrtime();
      result = text.replace(${replacing});
      var time = process.hrtime(start);
      best = Math.min(best, time[0] * 1e3 + time[1] / 1e6);
    }
    console.log(JSON.stringify([best, result]));`;
  const input = transform(source, { targets: "node 6", helpers: "inline" })?.code ?? source;
  return JSON.parse(execFileSync(nodeBinary(6), { input }));
}

export default function regexps() {
  const rows = Object.entries(JOBS).map(([name, patterns]) => {
    const [[served, result], [native, expected]] = patterns.map(timeOf);
    if (result !== expected) throw new Error(`${name}: the two patterns differ.`);
    return [name, figure(served, 1), figure(native, 1), times(served / native)];
  });
  return {
    markdown: table(["`replace` in 104 kB", "Served (ms)", "Native (ms)", "Served ÷ native"], rows)
  };
}
