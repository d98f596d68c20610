import type { Site } from "../rules/site.js";
import { readText } from "../util/package-json.js";
import { isFile } from "../util/paths.js";

const LINE_END = /\r\n?|[\n\u2028\u2029]/;
const CONTEXT = 40;
/** What Vue's and Svelte's compilers put around a name. */
const ADDED = /\$\.get|_?unref|\$*_*(ctx|props|setup|data)\b|\.value\b/g;

/**
 * The sites of a compiled component, at their places in the user's file. Source maps are often off,
 * so each goes to the mention of its method whose surroundings are most alike.
 */
export function sitesInOriginal(
  sites: readonly Site[],
  compiled: string,
  filename: string
): readonly Site[] {
  if (sites.length === 0 || !isFile(filename)) return sites;
  const original = readText(filename).split(LINE_END);
  const lines = compiled.split(LINE_END);
  const taken = new Set<string>();
  return sites.map((site) => {
    const wanted = surroundings(lines[site.line - 1] ?? "", site.column - 1);
    const mention = new RegExp(
      `(?<=[.{,"'\\s])${site.method.replaceAll("$", "\\$")}(?![\\w$])`,
      "g"
    );
    const places = original.flatMap((text, index) =>
      Array.from(text.matchAll(mention), (match) => {
        const place = { line: index + 1, column: match.index + 1 };
        const [before, after] = surroundings(text, match.index);
        const isFresh = !taken.has(`${place.line}:${place.column}`);
        const isMember = text[match.index - 1] === ".";
        return {
          place,
          score:
            alike(before, wanted[0]) +
            alike(after, wanted[1]) +
            Number(isMember) * 2 +
            Number(isFresh) / 2
        };
      })
    );
    const [best] = places.sort((one, other) => other.score - one.score);
    if (best) taken.add(`${best.place.line}:${best.place.column}`);
    return { ...site, ...best?.place };
  });
}

/** The words before an offset, nearest first, and those after it. */
function surroundings(line: string, offset: number): [string[], string[]] {
  const words = (text: string): string[] => text.replace(ADDED, "").match(/[\w$-]+/g) ?? [];
  return [
    words(line.slice(Math.max(offset - CONTEXT, 0), offset)).reverse(),
    words(line.slice(offset, offset + CONTEXT))
  ];
}

function alike(one: string[], other: string[]): number {
  const differs = one.findIndex((word, index) => word !== other[index]);
  return Math.min(differs < 0 ? one.length : differs, 3);
}
