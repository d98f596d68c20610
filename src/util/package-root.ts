import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { foldersUpFrom } from "./paths.js";

/** This module runs from src/ in tests, and from folders of dist/ otherwise. */
export const packageRoot = [...foldersUpFrom(path.dirname(fileURLToPath(import.meta.url)))].find(
  (folder) => existsSync(path.join(folder, "dist/inline-runtime.json"))
) as string;

export function readPackageJson<Content>(file: string): Content {
  return JSON.parse(readFileSync(path.join(packageRoot, file), "utf8")) as Content;
}

export const version: string = readPackageJson<{ version: string }>("package.json").version;
