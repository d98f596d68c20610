import { compareVersions } from "../catalogue/compare-versions.js";
import { RENAMED_MARKS } from "../catalogue/marks.js";
import { REGEXP_FEATURES } from "../catalogue/regexps.js";
import { SYNTAX, type SyntaxName, syntaxRow } from "../catalogue/syntax.js";
import type { Site } from "../rules/site.js";
import { grouped } from "../util/grouped.js";

/** "chrome 49–60, ie 11": the lowest and the highest version of each family. */
export function describeBrowsers(ids: readonly string[]): string {
  const families = new Map<string, string[]>();
  for (const id of ids) {
    const [family, range] = id.split(" ");
    families.set(family, [...(families.get(family) ?? []), ...range.split("-")]);
  }
  return [...families]
    .map(([family, versions]) => {
      const [lowest, ...higher] = versions.sort(compareVersions);
      return `${family} ${lowest}${higher.length > 0 ? `–${higher.at(-1)}` : ""}`;
    })
    .join(", ");
}

export function describeNeed({ browsers }: Pick<Site, "browsers">): string {
  return browsers.length > 0 ? `for ${describeBrowsers(browsers)}` : "as the options ask";
}

export function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** A list ends in "and more" past this many names. */
const MOST_NAMES = 3;

export const describeSome = (names: string[]): string =>
  names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? " and more" : "");

export function describeFeature(name: string): string {
  if (name === RENAMED_MARKS) return `the guards' marks ("${name}")`;
  if (Object.hasOwn(SYNTAX, name))
    return `the syntax ${syntaxRow(name as SyntaxName).shown} ("${name}")`;
  const label = REGEXP_FEATURES[name]?.shown;
  if (!label) return name;
  return `${label} in a regular expression${label === name ? "" : ` ("${name}")`}`;
}

// eslint-disable-next-line no-control-regex -- a file's escape sequences must not reach the terminal
const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f]/g;

/** A file's name or code, such that it cannot start a line or steer the terminal. */
export const asText = (text: string): string => text.replace(CONTROL, "\ufffd");
