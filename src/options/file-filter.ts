import path from "node:path";
import picomatch from "picomatch";
import { packageRoot } from "../package-root.js";
import { withForwardSlashes } from "../paths.js";
import type { FileFilter } from "./options.js";

export interface CompiledFilter {
  include?: RegExp[];
  exclude: RegExp[];
}

const RUNTIMES = /\/node_modules\/(core-js(-pure|-bundle)?|string-ponyfills)\//;
const OWN_RUNTIME = ["dist", "guards", "polyfills"].map(
  (folder) => `${withForwardSlashes(path.join(packageRoot, folder))}/`
);

export function compileFilter({ include, exclude = [] }: FileFilter, root: string): CompiledFilter {
  const compile = (patterns: NonNullable<FileFilter["include"]>): RegExp[] =>
    [patterns].flat().map((pattern) => {
      if (typeof pattern !== "string") return pattern;
      const anchored = pattern.startsWith("**") || path.isAbsolute(pattern);
      const escapedRoot = withForwardSlashes(root).replace(/[()[\]{}*?!+@|]/g, "\\$&");
      const glob = anchored ? pattern : path.posix.join(escapedRoot, pattern);
      return picomatch.makeRe(glob, { dot: true });
    });
  return { include: include ? compile(include) : undefined, exclude: compile(exclude) };
}

/** Whether the file, given by its absolute path, is one to rewrite. */
export function passesFilter({ include, exclude }: CompiledFilter, filename: string): boolean {
  const file = withForwardSlashes(filename);
  // `search` ignores the `lastIndex` that a global expression keeps.
  const matches = (pattern: RegExp): boolean => file.search(pattern) >= 0;
  if (RUNTIMES.test(file) || OWN_RUNTIME.some((folder) => file.startsWith(folder))) return false;
  return !exclude.some(matches) && (include?.some(matches) ?? true);
}
