// What the plugin adds to the build of a real app, and how long `check` takes on it.
import { spawnSync } from "node:child_process";
import { STEPS } from "../test/apps/steps.js";
import { buildInChild } from "./app-builds.js";
import { figure, table, times } from "./markdown.js";
import { median, millisecondsOf } from "./statistics.js";

const ROUNDS = 5;

function measure(app) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    ["none", "ours", "ignore"].map((subject) => buildInChild(app, subject, "firefox 68"))
  );
  const ratioOf = (index) => median(rounds.map((round) => round[index].time / round[0].time));
  const [, { folder }] = rounds[0];
  const command = [
    "entries/cli.cjs",
    "check",
    folder,
    "--targets",
    "firefox 68",
    "--beyond-strings"
  ];
  const check = median(
    rounds.map(() => millisecondsOf(() => spawnSync(process.execPath, command)))
  );
  return {
    app,
    plain: median(rounds.map(([{ time }]) => time)),
    ours: ratioOf(1),
    ignore: ratioOf(2),
    check
  };
}

export default function appTime() {
  const all = Object.keys(STEPS).map(measure);
  const medians = ["ours", "ignore"].map((key) => times(median(all.map((one) => one[key])), 2));
  const header = ["App", "Vite alone (ms)", "With the plugin", 'With `"ignore"`', "`check` (ms)"];
  const rows = all.map(({ app, plain, ours, ignore, check }) => [
    app,
    figure(plain),
    times(ours, 2),
    times(ignore, 2),
    figure(check)
  ]);
  return {
    markdown: table(header, [...rows, ["**Median**", "", ...medians, ""]]),
    readme: `With the plugin, those apps' builds take a median of ${medians[0]} the time, or ${medians[1]} without the summary.`
  };
}
