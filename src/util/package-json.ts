import { readFileSync } from "node:fs";
import path from "node:path";
import { decode } from "./encoding.js";
import { messageOf, StringPonyfillsError } from "./error.js";
import { foldersUpFrom, isFile } from "./paths.js";

export interface PackageJson {
  name?: string;
  version?: string;
  type?: string;
  browser?: unknown;
  browserslist?: unknown;
  dependencies?: Record<string, string>;
}

/** A config file's text, in whichever encoding and with whichever line ends it was saved. */
export function readText(file: string): string {
  return decode(readFileSync(file))
    .text.replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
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
