import { CALLS, timeCall } from "./call-loops.js";
import { figure, times, withDetails } from "./markdown.js";
import { geometricMean } from "./statistics.js";
import { plugins } from "./subjects.js";

export default function currentEngine() {
  const rows = Object.keys(CALLS).map((name) => {
    const [untouched, ...others] = timeCall(process.execPath, name, [
      null,
      ...Object.values(plugins)
    ]);
    return { name, untouched, ratios: others.map((time) => time && time / untouched) };
  });
  const means = Object.keys(plugins).map((_, subject) =>
    times(geometricMean(rows.map(({ ratios }) => ratios[subject]).filter(Boolean)), 2)
  );
  return {
    ...withDetails(
      ["Call", "Untouched (ns)", ...Object.keys(plugins)],
      [
        ...rows.map(({ name, untouched, ratios }) => [
          name,
          figure(untouched, 1),
          ...ratios.map((ratio) => times(ratio, 2))
        ]),
        ["**Geometric mean**", "", ...means]
      ]
    ),
    headlines: [["Time of a call on a current engine, against untouched code", ...means]]
  };
}
