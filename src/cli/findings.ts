import path from "node:path";
import type { Problem } from "../audit/problem.js";
import { usableAttachedMap } from "../emit/maps/attached-map.js";
import { traceMapping } from "../emit/maps/source-map.js";
import { describeBrowsers, describeFix, describeNeed } from "../report/describe.js";

import type { Position } from "../util/error.js";
import { readText } from "../util/package-json.js";
import { isFile } from "../util/paths.js";
import { show } from "./find-inputs.js";

export interface Original extends Position {
  file: string;
}

/** A place that `check` lists. */
export interface Entry extends Problem {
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
): (place: Position) => Original | undefined {
  try {
    const given =
      usableAttachedMap(code, file) ??
      (isFile(`${file}.map`) ? readText(`${file}.map`) : undefined);
    if (!given) return () => undefined;
    const { AnyMap, originalPositionFor } = traceMapping();
    const map = new AnyMap(given as string);
    return (place) => {
      const { source, line, column } = originalPositionFor(map, {
        line: place.line,
        column: place.column - 1
      });
      return source === null ? undefined : { file: nameOf(source, file), line, column: column + 1 };
    };
  } catch {
    // The findings stand without their map.
    return () => undefined;
  }
}

function nameOf(source: string, file: string): string {
  const [, inProject] =
    /^(?:webpack:\/\/[^/]*|turbopack:\/\/\/\[project\])\/(?:\.\/)?(.*)/.exec(source) ?? [];
  if (inProject !== undefined) return inProject;
  return /^[a-z][\w+.-]+:/i.test(source) ? source : show(path.resolve(file, "..", source));
}

export const placeIn = (file: string, { line, column }: Position): string =>
  `${file}:${line}:${column}`;

/** What follows the feature's name. */
export function verdictOf(problem: Problem): string {
  const { fix, browsers, reason } = problem;
  if (fix) return `is missing in ${describeBrowsers(browsers)}: ${describeFix(problem)}`;
  return reason
    ? `may need a guard ${describeNeed(problem)}: ${reason}`
    : `needs a guard ${describeNeed(problem)}`;
}
