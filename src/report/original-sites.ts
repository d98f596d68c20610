import { nameIn } from "../catalogue/built-ins.js";
import { embeddedScripts } from "../parse/embedded-scripts.js";
import { positionFinder } from "../parse/positions.js";
import type { Site } from "../rules/site.js";
import { addTo } from "../util/add-to.js";
import { once } from "../util/once.js";
import { isFile } from "../util/paths.js";
import { readText } from "../util/read-file.js";

/**
 * The sites of a compiled component, at their places in the user's file. Components often come
 * without a source map, so the calls of each method are paired in order. Undefined if the file and
 * the compiled code differ in how many there are.
 */
export function sitesInOriginal(
  sites: readonly Site[],
  filename: string,
  query = ""
): Site[] | undefined {
  if (!isFile(filename)) return undefined;
  const original = readText(filename);
  const scripts = once(() =>
    embeddedScripts(original, filename).filter(({ isModule }) => isModule)
  );
  // Vite makes a module of a page's script. Vue may make one of its script, and one of the rest.
  const isInPart = (offset: number): boolean =>
    scripts().some(({ start, end }) => start <= offset && offset < end) ===
    /type=script|html-proxy/.test(query);
  const byMethod = new Map<string, Site[]>();
  for (const site of sites) addTo(byMethod, site.method, site);
  const placed: Site[] = [];
  for (const [method, own] of byMethod) {
    const call = new RegExp(
      `(?<=\\.\\s*)${nameIn(method).replaceAll("$", "\\$")}\\s*(\\?\\.)?\\(`,
      "g"
    );
    const all = Array.from(original.matchAll(call), ({ index }) => index);
    const offsets = all.length === own.length ? all : all.filter(isInPart);
    if (offsets.length !== own.length) return undefined;
    const positionAt = positionFinder(original);
    own.forEach((site, index) => placed.push({ ...site, ...positionAt(offsets[index]) }));
  }
  return placed;
}
