import { execFileSync } from "node:child_process";
import path from "node:path";
import { GROWTH_CASES } from "./growth-cases.js";
import { figure, table, times } from "./markdown.js";

const CHILD = path.join(import.meta.dirname, "growth-child.js");

export default function growth() {
  const rows = Object.keys(GROWTH_CASES).map((name) => {
    const [tenth, full] = [0.1, 1].map((share) =>
      JSON.parse(execFileSync(process.execPath, [CHILD, name, share]))
    );
    const timeOf = ({ time, failure }) => failure ?? figure(time, 1);
    return [
      name,
      timeOf(tenth),
      timeOf(full),
      times(full.time && full.time / tenth.time),
      // The command's memory is another process's.
      ...[tenth, full].map(({ peak }) => figure(name.startsWith("`check`") ? undefined : peak))
    ];
  });
  return {
    details: table(
      ["Input", "A tenth (ms)", "Whole (ms)", "Growth", "A tenth (peak MB)", "Whole (peak MB)"],
      rows
    )
  };
}
