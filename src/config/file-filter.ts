import { existsSync } from "node:fs";
import path from "node:path";
import type Picomatch from "picomatch";
import { loadLate } from "../util/load-late.js";
import { packageRoot } from "../util/package-root.js";
import { withForwardSlashes } from "../util/paths.js";
import { warnOnce } from "../util/warn-once.js";
import type { FileFilter, FileMatcher } from "./options.js";

interface Matchers {
  plain: RegExp[];
  /** From globs that start with `!`. */
  negated: RegExp[];
}

export interface CompiledFilter {
  include?: Matchers;
  exclude: Matchers;
}

const picomatch = loadLate<typeof Picomatch>("picomatch");

export const RUNTIME_PACKAGES = ["core-js", "core-js-pure", "core-js-bundle", "string-ponyfills"];
const RUNTIMES = new RegExp(`/node_modules/(${RUNTIME_PACKAGES.join("|")})/`);
const OWN_RUNTIME = ["dist", "guards", "polyfills"].map(
  (folder) => `${withForwardSlashes(path.join(packageRoot, folder))}/`
);
const GLOB_MARKS = /[()[\]{}*?!+@|]/g;
/** A backslash parts folders, as Windows writes them, unless it escapes a bracket. */
const WINDOWS_SEPARATOR = /\\(?![()[\]])/g;
const TRAILING_SLASHES = /(?<=.)\/+$/;
const ABSOLUTE = /^([a-z]:)?\//i;

export function compileFilter({ include, exclude = [] }: FileFilter, root: string): CompiledFilter {
  const compile = (given: FileMatcher | readonly FileMatcher[], mustMatch: boolean): Matchers => {
    const matchers: Matchers = { plain: [], negated: [] };
    for (const matcher of [given].flat()) {
      if (typeof matcher !== "string") matchers.plain.push(matcher);
      else if (isNegated(matcher)) matchers.negated.push(...expressionsFor(matcher.slice(1), root));
      else matchers.plain.push(...expressionsFor(matcher, root, mustMatch));
    }
    return matchers;
  };
  return {
    include: include ? compile(include, true) : undefined,
    exclude: compile(exclude, false)
  };
}

/**
 * The filter for finished files. Only a glob that leaves files out counts here: `include` and regular
 * expressions choose among sources, and would cover a whole build by accident.
 */
export function compileOutputFilter(
  { include, exclude }: FileFilter,
  root: string
): CompiledFilter {
  const globsIn = (given: FileFilter["include"]): string[] =>
    [given ?? []].flat().filter((matcher) => typeof matcher === "string");
  const leftOut = [
    ...globsIn(exclude).filter((glob) => !isNegated(glob)),
    ...globsIn(include)
      .filter(isNegated)
      .map((glob) => glob.slice(1))
  ];
  const exceptions = leftOut.length > 0 ? globsIn(exclude).filter(isNegated) : [];
  return compileFilter({ exclude: [...leftOut, ...exceptions] }, root);
}

/** `!(a|b)` is a group, and negates nothing. */
export const isNegated = (glob: string): boolean => /^![^(]/.test(glob);

/** A glob also covers what is inside a folder that it names. */
function expressionsFor(matcher: string, root: string, mustMatch = false): RegExp[] {
  const glob = matcher.replace(WINDOWS_SEPARATOR, "/").replace(TRAILING_SLASHES, "");
  const globs = glob.startsWith("**") ? [glob] : absoluteGlobsFor(glob, root);
  const missing = mustMatch && !glob.startsWith("**") && missingPathIn(glob, root);
  if (missing)
    warnOnce(`files.include has "${matcher}", but ${missing} does not exist. Check the path.`);
  return [...new Set(globs)]
    .flatMap((one) => [one, `${one}/**`])
    .map((one) => picomatch().makeRe(one, { dot: true }));
}

const escapeGlob = (text: string): string => text.replace(GLOB_MARKS, "\\$&");

const baseOf = (glob: string, root: string): string =>
  ABSOLUTE.test(glob) ? "" : withForwardSlashes(root);

/** The glob as written, and with folders such as "a (1)" and "[id]" taken by their names. */
function absoluteGlobsFor(glob: string, root: string): string[] {
  const { existing, rest } = splitByExistence(glob, root);
  return [
    path.posix.join(escapeGlob(baseOf(glob, root)), glob),
    [escapeGlob(existing.join("/")), ...rest].join("/")
  ];
}

/** The first folder or file that the glob names in full, and that is not there. */
function missingPathIn(glob: string, root: string): string | undefined {
  const { existing, rest } = splitByExistence(glob, root);
  const isName = rest.length > 0 && rest[0].search(GLOB_MARKS) < 0;
  return isName ? [...existing, rest[0]].join("/") : undefined;
}

/** The steps of the glob's path, as far as they exist on the disk, and the others. */
function splitByExistence(glob: string, root: string): { existing: string[]; rest: string[] } {
  const steps = path.posix.join(baseOf(glob, root), glob).split("/");
  const isFolderUpTo = (index: number): boolean =>
    existsSync(`${steps.slice(0, index + 1).join("/")}/.`);
  const firstMissing = steps.findIndex((_, index) => !isFolderUpTo(index));
  const count = firstMissing < 0 || existsSync(steps.join("/")) ? steps.length : firstMissing;
  return { existing: steps.slice(0, count), rest: steps.slice(count) };
}

/** Whether the file, given by its absolute path, is one to rewrite. */
export function passesFilter({ include, exclude }: CompiledFilter, filename: string): boolean {
  const file = withForwardSlashes(filename);
  if (RUNTIMES.test(file) || OWN_RUNTIME.some((folder) => file.startsWith(folder))) return false;
  // `search` ignores the `lastIndex` that a global expression keeps.
  const matches = (matcher: RegExp): boolean => file.search(matcher) >= 0;
  const covers = ({ plain, negated }: Matchers): boolean =>
    (plain.length > 0 ? plain.some(matches) : negated.length > 0) && !negated.some(matches);
  return !covers(exclude) && (!include || covers(include));
}
