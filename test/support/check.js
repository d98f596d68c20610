import path from "node:path";
import { run } from "./project.js";
import { REPO } from "./realm.js";

export const cli = (cwd, ...args) =>
  run(process.execPath, [path.join(REPO, "entries/cli.cjs"), ...args], { cwd });

export function check(cwd, folder = "out", ...flags) {
  const { status, stdout } = cli(cwd, "check", folder, "--json", ...flags);
  const { findings, doubtful, errors } = JSON.parse(stdout);
  return { status, findings, doubtful, errors };
}

export const CLEAN = { status: 0, findings: [], doubtful: [], errors: [] };

/** The features that `check` names as lacking and not served, each once. */
export function namedByCheck(cwd, folder = "out", ...flags) {
  const { unserved } = JSON.parse(cli(cwd, "check", folder, "--json", ...flags).stdout);
  return [...new Set(unserved.map(({ feature }) => feature))].sort();
}
