// Times one case of growth-cases.js in a fresh process, whose peak memory is then the case's own.
import { GROWTH_CASES } from "./growth-cases.js";
import { millisecondsOf } from "./statistics.js";

const [name, share] = process.argv.slice(2);
const megabytes = () => process.resourceUsage().maxRSS / 1024;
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
