import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  symlinkSync,
  writeFileSync
} from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { STAGED } from "../../scripts/build/plain-entries.js";
import { REPO } from "./realm.js";
import { toolPath } from "./tools.js";

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
}

function installedAs(name) {
  const own = path.join(REPO, "node_modules", name);
  return existsSync(own) ? own : toolPath(name);
}

/** A folder outside the checkout, removed when the test ends, in which `linked` are installed. */
export function createProject(files = {}, linked = ["string-ponyfills"]) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "ponyfills test ")));
  // Rspack writes its cache even after it has closed. Unlike `rmSync`, this empties a folder on each try.
  onTestFinished(() => rm(root, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(root, files);
  for (const name of linked) {
    const link = path.join(root, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(name === "string-ponyfills" ? STAGED : installedAs(name), link);
  }
  return root;
}

/** The same, with a package.json, made the working directory. */
export const enterProject = (files, linked = []) =>
  enterFolder(createProject({ "package.json": "{}", ...files }, ["string-ponyfills", ...linked]));

/** Until the test ends. Rollup knows no root but the working directory. */
export function enterFolder(root) {
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  return root;
}

export function run(command, args, options) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: Infinity, ...options });
  if (result.error) throw result.error;
  return result;
}

/** The output of a command that must succeed. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}\n${stderr}`);
  return stdout;
}
