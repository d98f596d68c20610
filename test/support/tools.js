import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { REPO } from "./realm.js";

/** The install that holds older releases of the hosts, and the largest tools. */
export const TOOLS = path.join(REPO, "test/tools");

export function toolPath(name) {
  if (!existsSync(path.join(TOOLS, "node_modules")))
    throw new Error("Run: npm ci --prefix test/tools");
  return path.join(TOOLS, "node_modules", name);
}

export const requireTool = (name) => createRequire(toolPath("index.js"))(name);
