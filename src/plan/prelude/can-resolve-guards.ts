import path from "node:path";
import { foldersUpFrom, isFile } from "../../util/paths.js";

/**
 * Whether the file finds this package in a node_modules above it, which under pnpm or Yarn PnP a
 * dependency may not. Node's own resolver would also count NODE_PATH, which bundlers do not.
 */
export function canResolveGuards(filename: string): boolean {
  for (const folder of foldersUpFrom(path.dirname(filename))) {
    if (isFile(path.join(folder, "node_modules/string-ponyfills/package.json"))) return true;
  }
  return false;
}
