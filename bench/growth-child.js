// Times one case of growth-cases.js in a fresh process, whose peak memory is then the case's own.
import { readFileSync } from "node:fs";
import { GROWTH_CASES } from "./growth-cases.js";
import { millisecondsOf } from "./statistics.js";

const [name, share] = process.argv.slice(2);

/** On Linux, `maxRSS` starts at the parent's size. */
function megabytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS / 1024;
  return /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1] / 1024;
}

try {
  const work = GROWTH_CASES[name](Number(share));
  const first = millisecondsOf(work);
  const peak = megabytes();
  console.log(
    JSON.stringify({ time: Math.min(first, millisecondsOf(work), millisecondsOf(work)), peak })
  );
} catch (error) {
  console.log(JSON.stringify({ failure: error.name }));
}
