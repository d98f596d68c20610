import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { isFile } from "../../util/paths.js";

export interface Folder {
  path: string;
  /** The files that count, by their paths from the folder. Default: all. */
  names?: string[];
}

export function filesIn({ path: folder, names }: Folder): string[] {
  if (!existsSync(folder)) return [];
  const all = names ?? readdirSync(folder, { recursive: true, encoding: "utf8" });
  return all
    .map((name) => path.join(folder, name))
    .filter(isFile)
    .sort();
}
