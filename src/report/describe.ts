import { compareVersions } from "../catalogue/compare-versions.js";
import type { Site } from "../rules/site.js";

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
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
