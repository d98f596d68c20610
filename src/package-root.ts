import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The build puts this module two folders below dist/. */
export const packageRoot: string = path.resolve(fileURLToPath(import.meta.url), "../../../..");

export function readPackageJson<Content>(file: string): Content {
  return JSON.parse(readFileSync(path.join(packageRoot, file), "utf8")) as Content;
}

export const version: string = readPackageJson<{ version: string }>("package.json").version;
