import path from "node:path";
import type { Use } from "../audit/use.js";
import { usableAttachedMap } from "../emit/maps/attached-map.js";
import { traceMapping } from "../emit/maps/source-map.js";
import { describeFix } from "../report/advice.js";
import { describeBrowsers, describeNeed } from "../report/describe.js";
import type { Position } from "../util/error.js";
import { isFile } from "../util/paths.js";
import { readText } from "../util/read-file.js";
import { show } from "./find-inputs.js";
import { RENAMED_MARKS } from "../catalogue/marks.js";
import { packageOf } from "../util/package-of.js";

export interface Original extends Position {
  file: string;
}

/** An original, and what its source map holds of its text. */
export interface MappedPlace {
  original: Original;
  code(): string;
}

/** A place that `check` lists. */
export interface Entry extends Use {
  file: string;
  /** Where a source map says that it came from. */
  original?: Original;
  frame?(): string;
}

/** A file, or a part of one, that `check` did not read. */
export interface Unread {
  file: string;
  reason: string;
}

/** Gives the original of each position, by the file's map: attached, or hidden beside it. */
export function originalFinder(
  code: string,
  file: string
): (place: Position) => MappedPlace | undefined {
  try {
    const given =
      usableAttachedMap(code, file) ??
      (isFile(`${file}.map`) ? readText(`${file}.map`) : undefined);
    if (!given) return () => undefined;
    const { AnyMap, originalPositionFor, sourceContentFor } = traceMapping();
    const map = new AnyMap(given as string);
    return (place) => {
      const { source, line, column } = originalPositionFor(map, {
        line: place.line,
        column: place.column - 1
      });
      if (source === null) return undefined;
      const name = filenameOf(source, file);
      return {
        original: { file: name, line, column: column + 1 },
        code: () => sourceContentFor(map, source) ?? (isFile(name) ? readText(name) : "")
      };
    };
  } catch {
    // The findings stand without their map.
    return () => undefined;
  }
}

/** How webpack and Turbopack name a file of the project. It captures the path from the root. */
const PROJECT_URL = /^(?:webpack:\/\/[^/]*|turbopack:\/\/\/\[project\])\/(?:\.\/)?(.*)/;
const URL_SCHEME = /^[a-z][\w+.-]+:/i;

function filenameOf(source: string, file: string): string {
  const [, inProject] = PROJECT_URL.exec(source) ?? [];
  if (inProject !== undefined) return inProject;
  return URL_SCHEME.test(source) ? source : show(path.resolve(file, "..", source));
}

/** A package's own source map can name its files as if they were the project's. */
export const describeOriginal = ({ file }: Original): string =>
  packageOf(file) || isFile(file) ? file : `a dependency's or a generated ${file}`;

export const placeIn = (file: string, { line, column }: Position): string =>
  `${file}:${line}:${column}`;

/** What follows the feature's name. */
export function describeUse(use: Use): string {
  const { fix, browsers, reason } = use;
  if (use.feature === RENAMED_MARKS) return `are gone. ${reason}`;
  if (fix) return `is missing in ${describeBrowsers(browsers)}. ${describeFix(use)}`;
  return reason
    ? `may need a guard ${describeNeed(use)}. ${reason}`
    : `needs a guard ${describeNeed(use)}`;
}
