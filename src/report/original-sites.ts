import { positionFinder } from "../parse/positions.js";
import type { Site } from "../rules/site.js";
import { addTo } from "../util/add-to.js";
import { readText } from "../util/package-json.js";
import { isFile } from "../util/paths.js";

/**
 * The sites of a compiled component, at their places in the user's file. Components often come
 * without a source map, so the calls of each method are paired in order. Undefined if the file and
 * the compiled code differ in how many there are.
 */
export function sitesInOriginal(sites: readonly Site[], filename: string): Site[] | undefined {
  if (!isFile(filename)) return undefined;
  const original = readText(filename);
  const byMethod = new Map<string, Site[]>();
  for (const site of sites) addTo(byMethod, site.method, site);
  const placed: Site[] = [];
  for (const [method, own] of byMethod) {
    const call = new RegExp(`(?<=\\.\\s*)${method.replaceAll("$", "\\$")}\\s*(\\?\\.)?\\(`, "g");
    const offsets = Array.from(original.matchAll(call), ({ index }) => index);
    if (offsets.length !== own.length) return undefined;
    const positionAt = positionFinder(original);
    own.forEach((site, index) => placed.push({ ...site, ...positionAt(offsets[index]) }));
  }
  return placed;
}
