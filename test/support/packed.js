// The tarball that a user installs.
import { mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import { outputOf } from "./project.js";
import { REPO } from "./realm.js";

const FOLDER = path.join(REPO, ".cache/packed");
export const TARBALL = path.join(FOLDER, "string-ponyfills.tgz");

export function pack() {
  mkdirSync(FOLDER, { recursive: true });
  const name = outputOf("npm", ["pack", "--silent", "--pack-destination", FOLDER], { cwd: REPO });
  renameSync(path.join(FOLDER, name.trim()), TARBALL);
}
