import { execFileSync } from "node:child_process";
import path from "node:path";
import { figure, table, times } from "./markdown.js";

const HOSTS = ["Vite", "Rolldown", "Rspack", "esbuild"];
const TARGETS = ["safari >= 14, chrome >= 80", "ie 11"];
const ROUNDS = 9;
const CHILD = path.join(import.meta.dirname, "whole-build-child.js");

const timeOf = (...args) =>
  Number(execFileSync(process.execPath, [CHILD, ...args], { encoding: "utf8" }));

export default function wholeBuild() {
  const rows = HOSTS.flatMap((host) => {
    const subjects = [["none"], ["no-op"], ...TARGETS.map((targets) => ["ours", targets])];
    const rounds = Array.from({ length: ROUNDS }, () =>
      subjects.map((subject) => timeOf(host, ...subject))
    );
    const [none, noOp, ...ours] = subjects.map((_, index) =>
      Math.min(...rounds.map((round) => round[index]))
    );
    const ratio = (time) => times(time && time / none, 2);
    return TARGETS.map((targets, index) => [
      `${host}, \`${targets}\``,
      figure(none),
      ratio(noOp),
      ratio(ours[index]),
      // These take many times as long, and so run once.
      ratio(timeOf(host, "corejs3", targets)),
      ratio(host === "Rspack" ? timeOf(host, "env.mode", targets) : undefined)
    ]);
  });
  const header = [
    "Host and targets",
    "No plugin (ms)",
    "No-op plugin",
    "string-ponyfills",
    "Babel with corejs3",
    "SWC's `env.mode`"
  ];
  return { markdown: table(header, rows) };
}
