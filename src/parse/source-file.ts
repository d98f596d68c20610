import type { Lang, ModuleFacts } from "../config/module-facts.js";
import type { Importer } from "../plan/prelude/specifiers.js";
import type { Position } from "../util/error.js";

export interface SourceFile extends Importer, ModuleFacts {
  code: string;
  /** Where the code starts, if it is only a part of the file. */
  origin?: Position;
  /** What the parser reads instead of `code`. It has the same length. */
  masked?: string;
  /** A bundler has printed it from a tree, so it has no syntax errors. */
  isPrinted?: boolean;
  /** The file's name in errors and source maps. Default: `filename`. */
  shownAs?: string;
}

/** The names of files that hold JavaScript or TypeScript as written. */
export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx)$/i;

export function langOf({ lang, filename }: SourceFile): Lang {
  if (lang) return lang;
  if (/\.[cm]?ts$/i.test(filename)) return "ts";
  // Many projects keep JSX in .js files, and it changes the meaning of no valid JavaScript.
  return /\.tsx$/i.test(filename) ? "tsx" : "jsx";
}
