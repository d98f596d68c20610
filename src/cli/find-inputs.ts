import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { MARKUP_FILE } from "../parse/embedded-scripts.js";
import { SCRIPT_FILE } from "../parse/source-file.js";
import { messageOf } from "../util/error.js";
import { isFile, isInside, withForwardSlashes } from "../util/paths.js";
import { firstBytesOf } from "../util/read-file.js";
import type { FileError } from "./each-file.js";

export interface Input {
  /** Absolute. */
  file: string;
  /** Relative to the working directory. */
  shown: string;
  isScript: boolean;
}

export interface Inputs {
  inputs: Input[];
  /** The deepest folder that holds all that was named. */
  base: string;
  errors: FileError[];
}

const SKIPPED_FOLDERS = new Set(["node_modules", ".git"]);

export const show = (file: string): string => withForwardSlashes(path.relative(".", file)) || ".";

interface Search {
  /** No search enters it. */
  skippedFolder?: string;
  readsMarkup?: boolean;
}

/** The files that paths and globs name. */
export function findInputs(givenPaths: string[], { skippedFolder, readsMarkup }: Search): Inputs {
  const found = new Map<string, boolean>();
  const bases: string[] = [];
  const errors: FileError[] = [];
  function add(file: string): void {
    found.set(file, found.get(file) || SCRIPT_FILE.test(file) || isCommand(file));
  }

  function search(folder: string, above: string[]): void {
    try {
      const real = realpathSync(folder);
      if (above.includes(real)) return;
      for (const name of readdirSync(folder)) {
        const entry = path.join(folder, name);
        if (!isFolder(entry)) add(entry);
        else if (!SKIPPED_FOLDERS.has(name) && entry !== skippedFolder)
          search(entry, [...above, real]);
      }
    } catch (error) {
      errors.push({ file: show(folder), message: `${show(folder)}: ${messageOf(error)}` });
    }
  }

  for (const given of givenPaths) {
    const named = path.resolve(given);
    if (isFolder(named)) {
      bases.push(named);
      search(named, []);
    } else if (existsSync(named)) {
      bases.push(path.dirname(named));
      // A command has no extension, and naming it says that it is a script, unless it says otherwise.
      found.set(
        named,
        SCRIPT_FILE.test(named) ||
          (path.extname(named) === "" && !hashbangOf(named)) ||
          isCommand(named)
      );
    } else {
      const glob = withForwardSlashes(given);
      const base = path.resolve(picomatch.scan(glob).base);
      const ignore = glob.includes("node_modules") ? [] : ["**/node_modules/**"];
      const skips = skippedFolder !== undefined && !isInside(skippedFolder, base);
      const matches = globSync(glob, { absolute: true, ignore })
        .map((match) => path.resolve(match))
        .filter((match) => !skips || !isInside(skippedFolder, match));
      matches.forEach(add);
      if (matches.length > 0) bases.push(base);
      else
        errors.push({
          file: given,
          message: `${given}: no such file or folder. Check the path.`
        });
    }
  }

  const inputs = [...found.keys()]
    .sort()
    .map((file) => ({ file, shown: show(file), isScript: found.get(file) === true }));
  if (
    errors.length === 0 &&
    !inputs.some(({ isScript, file }) => isScript || (readsMarkup && MARKUP_FILE.test(file)))
  ) {
    const file = givenPaths.join(" ");
    errors.push({
      file,
      message: `${file}: no JavaScript or TypeScript files. Name your build's output.`
    });
  }
  return { inputs, base: commonFolder(bases), errors };
}

function isCommand(file: string): boolean {
  return (
    path.extname(file) === "" && /\b(node|nodejs|bun|deno|zx|qjs)\b/.test(hashbangOf(file) ?? "")
  );
}

function hashbangOf(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  try {
    return /^\ufeff?#!.*/.exec(firstBytesOf(file).toString())?.[0];
  } catch {
    return undefined;
  }
}

function commonFolder([first = process.cwd(), ...others]: string[]): string {
  let common = first;
  while (!others.every((other) => isInside(common, other)) && common !== path.dirname(common)) {
    common = path.dirname(common);
  }
  return common;
}

function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}
