import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import type { NamedFile } from "../finish/read-script.js";
import { isPage, MARKUP_FILE } from "../parse/embedded-scripts.js";
import { SCRIPT_FILE } from "../parse/source-file.js";
import { messageOf } from "../util/error.js";
import { commonFolder, isFile, isInside, withForwardSlashes } from "../util/paths.js";
import { firstBytesOf } from "../util/read-file.js";
import type { FileError } from "./each-file.js";

export interface Input extends NamedFile {
  isScript: boolean;
}

export interface Inputs {
  inputs: Input[];
  /** The deepest folder that holds all that was named. */
  base: string;
  errors: FileError[];
}

const JAVASCRIPT_ENGINE = /\b(node|nodejs|bun|deno|zx|qjs)\b/;

export const show = (file: string): string => withForwardSlashes(path.relative(".", file)) || ".";

interface SearchOptions {
  /** No search enters it. */
  skippedFolder?: string;
  readsMarkup?: boolean;
}

/** The files that paths and globs name. */
export function findInputs(
  givenPaths: string[],
  { skippedFolder, readsMarkup }: SearchOptions
): Inputs {
  const isScriptByFile = new Map<string, boolean>();
  const bases: string[] = [];
  const errors: FileError[] = [];
  const fail = (file: string, cause: string): void => {
    errors.push({ file, message: `${file}: ${cause}` });
  };

  function add(file: string): void {
    isScriptByFile.set(file, isScriptByFile.get(file) || looksLikeScript(file));
  }

  /** `above` are the real paths of the folders on the way here, so that a circle of links ends. */
  function search(folder: string, isSkipped: (folder: string) => boolean, above: string[]): void {
    try {
      const real = realpathSync(folder);
      if (above.includes(real)) return;
      for (const name of readdirSync(folder)) {
        const entry = path.join(folder, name);
        if (!isFolder(entry)) add(entry);
        else if (!isSkipped(entry)) search(entry, isSkipped, [...above, real]);
      }
    } catch (error) {
      fail(show(folder), messageOf(error));
    }
  }

  for (const given of givenPaths) {
    const named = path.resolve(given);
    if (isFolder(named)) {
      bases.push(named);
      search(named, (folder) => folder === skippedFolder || isForTools(folder, named), []);
    } else if (existsSync(named)) {
      bases.push(path.dirname(named));
      // A command has no extension, and naming it says that it is a script, unless it says otherwise.
      const isBare = path.extname(named) === "" && !hashbangOf(named);
      isScriptByFile.set(named, isBare || looksLikeScript(named));
    } else {
      const { base, matches } = matchGlob(withForwardSlashes(given), skippedFolder);
      matches.forEach(add);
      if (matches.length > 0) bases.push(base);
      else fail(given, "There is no such file or folder. Check the path.");
    }
  }

  const inputs = [...isScriptByFile.keys()]
    .sort()
    .map((file) => ({ file, shown: show(file), isScript: isScriptByFile.get(file) === true }));
  const hasWork = inputs.some(
    ({ isScript, file }) => isScript || (readsMarkup && MARKUP_FILE.test(file))
  );
  if (errors.length === 0 && !hasWork)
    fail(
      givenPaths.join(" "),
      "There are no JavaScript or TypeScript files here. Name your build's output."
    );
  return { inputs, base: commonFolder(bases), errors };
}

/** A site's builder may keep `node_modules` in the path of what it copies. Those files ship, and have no manifest beside them. */
function isForTools(folder: string, top: string): boolean {
  if (path.basename(folder) !== "node_modules") return path.basename(folder) === ".git";
  return isFile(path.join(folder, "../package.json")) || !readdirSync(top).some(isPage);
}

/** The files that a glob matches, and the folder that it starts at. */
function matchGlob(glob: string, skippedFolder?: string): { base: string; matches: string[] } {
  const base = path.resolve(picomatch.scan(glob).base);
  const ignore = glob.includes("node_modules") ? [] : ["**/node_modules/**"];
  const isSkipped = (file: string): boolean =>
    skippedFolder !== undefined && isInside(skippedFolder, file) && !isInside(skippedFolder, base);
  const matches = globSync(glob, { absolute: true, ignore }).map((match) => path.resolve(match));
  return { base, matches: matches.filter((match) => !isSkipped(match)) };
}

const looksLikeScript = (file: string): boolean => SCRIPT_FILE.test(file) || isCommand(file);

function isCommand(file: string): boolean {
  return path.extname(file) === "" && JAVASCRIPT_ENGINE.test(hashbangOf(file) ?? "");
}

function hashbangOf(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  try {
    return /^\ufeff?#!.*/.exec(firstBytesOf(file).toString())?.[0];
  } catch {
    return undefined;
  }
}

function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}
