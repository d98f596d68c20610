import { execFileSync } from "node:child_process";
import path from "node:path";
import { figure, table, times } from "./markdown.js";
import { median } from "./statistics.js";

const HOSTS = ["Vite", "Rolldown", "Rspack", "esbuild"];
const MODERN = "safari >= 14, chrome >= 80";
const ROUNDS = 5;
const CHILD = path.join(import.meta.dirname, "whole-build-child.js");

const SUBJECTS = {
  "A no-op plugin": ["no-op"],
  "**string-ponyfills**": ["ours", MODERN],
  'With `unserved: "ignore"`': ["ours", MODERN, '{ "unserved": "ignore" }'],
  "With `beyondStrings`": ["ours", MODERN, '{ "beyondStrings": true }'],
  "For IE 11": ["ours", "ie 11"]
};

function measure(...args) {
  const printed = execFileSync(process.execPath, [CHILD, ...args], {
    encoding: "utf8",
    stdio: "pipe"
  });
  return JSON.parse(printed.trim().split("\n").at(-1));
}

function columnOf(host) {
  const subjects = [["none"], ...Object.values(SUBJECTS)];
  const rounds = Array.from({ length: ROUNDS }, () =>
    subjects.map((subject) => measure(host, ...subject))
  );
  const none = median(rounds.map(([{ time }]) => time));
  // A machine's speed drifts, so each build is compared with the plain one of its own round.
  const ratios = Object.keys(SUBJECTS).map((_, index) =>
    median(rounds.map(([plain, ...others]) => others[index].time / plain.time))
  );
  // These take many times as long, and so run once.
  const peers = [
    measure(host, "corejs3", MODERN),
    host === "Rspack" && measure(host, "env.mode", MODERN)
  ];
  return [
    figure(none),
    ...[...ratios, ...peers.map(({ time }) => time && time / none)].map((ratio) => times(ratio, 2)),
    figure(median(rounds.map(([plain, , ours]) => ours.peak - plain.peak)))
  ];
}

export default function wholeBuild() {
  const columns = HOSTS.map(columnOf);
  const labels = [
    "No plugin (ms)",
    ...Object.keys(SUBJECTS),
    "Babel with corejs3",
    "SWC's `env.mode`",
    "Peak memory that we add (MB)"
  ];
  const rows = labels.map((label, row) => [label, ...columns.map((column) => column[row])]);
  return { markdown: table(["", ...HOSTS], rows) };
}
