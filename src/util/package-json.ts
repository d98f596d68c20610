import path from "node:path";
import { messageOf, StringPonyfillsError } from "./error.js";
import { foldersUpFrom, isFile } from "./paths.js";
import { readText } from "./read-file.js";

export interface PackageJson {
  name?: string;
  version?: string;
  type?: string;
  browser?: unknown;
  browserslist?: unknown;
  dependencies?: Record<string, string>;
}

export function readManifest(file: string): PackageJson {
  try {
    return (JSON.parse(readText(file)) as PackageJson | null) ?? {};
  } catch (error) {
    throw new StringPonyfillsError(`${file} is not JSON (${messageOf(error)}). Mend that file.`);
  }
}

export function nearestManifest(start: string): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const file = path.join(folder, "package.json");
    if (isFile(file)) return file;
  }
  return undefined;
}
