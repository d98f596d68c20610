import path from "node:path";
import { vi } from "vitest";
import { createProgram } from "../../dist/esm/src/cli/program.js";
import { run } from "./project.js";
import { REPO } from "./realm.js";

/** The command as a user runs it, in a process of its own. */
export const cli = (cwd, ...args) =>
  run(process.execPath, [path.join(REPO, "entries/cli.cjs"), ...args], { cwd });

/** What `check` makes of a folder does not depend on its process, and to start one takes longer than the reading. */
async function checkInProcess(cwd, folder, flags) {
  const before = process.cwd();
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  process.chdir(cwd);
  try {
    await createProgram().parseAsync(["check", folder, "--json", ...flags], { from: "user" });
    return { status: process.exitCode, ...JSON.parse(write.mock.lastCall[0]) };
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    write.mockRestore();
  }
}

export async function check(cwd, folder = "out", ...flags) {
  const { status, findings, doubtful, errors } = await checkInProcess(cwd, folder, flags);
  return { status, findings, doubtful, errors };
}

export const CLEAN = { status: 0, findings: [], doubtful: [], errors: [] };

/** The features that `check` names as lacking and not served, each once. */
export async function namedByCheck(cwd, folder = "out", ...flags) {
  const { unserved } = await checkInProcess(cwd, folder, flags);
  return [...new Set(unserved.map(({ feature }) => feature))].sort();
}
