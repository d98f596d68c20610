import { realpathSync, statSync } from "node:fs";
import path from "node:path";

export function withForwardSlashes(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/");
}

/** How messages and reports name a file. */
export const shownFrom = (root: string, file: string): string =>
  withForwardSlashes(path.relative(root, file));

/** For a bundler's id of a module, in which a `#` may be a part of the file's name. */
export const withoutQuery = (id: string): string => id.split("?")[0];

export const withoutQueryOrFragment = (url: string): string => url.replace(/[?#].*/, "");

/** The specifier by which `importer` reaches `file`. */
export function relativeSpecifier(importer: string, file: string): string {
  const relative = path.relative(path.dirname(importer), file);
  const prefix = relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative) ? "" : "./";
  return prefix + withForwardSlashes(relative);
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** `folder` and each folder above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let current = path.resolve(folder); ; current = path.dirname(current)) {
    yield current;
    if (current === path.dirname(current)) return;
  }
}

/** The deepest folder that holds all of these. */
export function commonFolder([first = process.cwd(), ...others]: string[]): string {
  const holdsAll = (folder: string): boolean => others.every((other) => isInside(folder, other));
  return [...foldersUpFrom(first)].find(holdsAll) ?? path.parse(first).root;
}

/** Also through links. The first must exist. */
export const isSameFile = (one: string, other: string): boolean =>
  isFile(other) && realpathSync(one) === realpathSync(other);

export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
