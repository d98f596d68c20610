import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** This module runs from dist/esm/src or dist/cjs/src. */
export const packageRoot: string = path.resolve(fileURLToPath(import.meta.url), "../../../..");

export function readPackageJson<Content>(file: string): Content {
  return JSON.parse(readFileSync(path.join(packageRoot, file), "utf8")) as Content;
}

export const version: string = readPackageJson<{ version: string }>("package.json").version;
