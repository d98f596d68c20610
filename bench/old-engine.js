import { nodeBinary } from "../scripts/node-binary.js";
import { CALLS, timeCall } from "./call-loops.js";
import { figure, times, withDetails } from "./markdown.js";
import { geometricMean } from "./statistics.js";
import { plugins } from "./subjects.js";

export default function oldEngine() {
  const rows = Object.keys(CALLS)
    .filter((name) => !name.includes("arrays"))
    .map((name) => [name, timeCall(nodeBinary("0.10"), name, Object.values(plugins))]);
  const shared = rows.map(([, timings]) => timings).filter((timings) => timings.every(Boolean));
  const means = Object.keys(plugins).map((_, subject) =>
    geometricMean(shared.map((timings) => timings[subject]))
  );
  const rowOf = (label, timings) => [
    label,
    ...timings.map((time) => figure(time)),
    times(timings[1] && timings[1] / timings[0])
  ];
  return {
    ...withDetails(
      ["Call (ns)", ...Object.keys(plugins), "corejs3 ÷ ours"],
      [
        ...rows.map(([name, timings]) => rowOf(name, timings)),
        rowOf("**Geometric mean**, where all three work", means)
      ]
    ),
    headlines: [["Time of a call on Node 0.10 (ns)", ...means.map((time) => figure(time))]]
  };
}
