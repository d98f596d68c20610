// The tarball that a user installs. Packing builds the package again, so it is done before any test starts.
import { mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import { outputOf } from "./project.js";
import { REPO } from "./realm.js";

const FOLDER = path.join(REPO, ".cache/packed");
export const TARBALL = path.join(FOLDER, "string-ponyfills.tgz");

const PROJECTS_THAT_INSTALL = ["frameworks", "package"];

/** Vitest calls this once for a run, however many projects that has. */
export function setup({ vitest }) {
  if (!vitest.projects.some(({ name }) => PROJECTS_THAT_INSTALL.includes(name))) return;
  mkdirSync(FOLDER, { recursive: true });
  const name = outputOf("npm", ["pack", "--silent", "--pack-destination", FOLDER], { cwd: REPO });
  renameSync(path.join(FOLDER, name.trim()), TARBALL);
}
